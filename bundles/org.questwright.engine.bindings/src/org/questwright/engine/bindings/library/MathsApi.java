package org.questwright.engine.bindings.library;

import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.script.runtime.ScriptError;

/**
 * Implements the members of the script type {@code Maths}. StrictMath makes the results the same on
 * every machine.
 */
@ScriptApi("Maths")
public final class MathsApi {
  @ScriptFunction(help = "Returns the angle, in radians, that has this cosine.")
  public static float arcCos(float value) {
    return (float) StrictMath.acos(value);
  }

  @ScriptFunction(help = "Returns the angle, in radians, that has this sine.")
  public static float arcSin(float value) {
    return (float) StrictMath.asin(value);
  }

  @ScriptFunction(help = "Returns the angle, in radians, that has this tangent.")
  public static float arcTan(float value) {
    return (float) StrictMath.atan(value);
  }

  @ScriptFunction(help = "Returns the angle, in radians, from the x axis to a point.")
  public static float arcTan2(float y, float x) {
    return (float) StrictMath.atan2(y, x);
  }

  @ScriptFunction(help = "Returns an angle's cosine.")
  public static float cos(float radians) {
    return (float) StrictMath.cos(radians);
  }

  @ScriptFunction(help = "Returns the hyperbolic cosine.")
  public static float cosh(float radians) {
    return (float) StrictMath.cosh(radians);
  }

  @ScriptFunction(help = "Converts an angle to radians.")
  public static float degreesToRadians(float degrees) {
    return (float) StrictMath.toRadians(degrees);
  }

  @ScriptFunction(help = "Returns e to the power of a number.")
  public static float exp(float x) {
    return (float) StrictMath.exp(x);
  }

  @ScriptFunction(help = "Returns the natural logarithm.")
  public static float log(float x) {
    return (float) StrictMath.log(x);
  }

  @ScriptFunction(help = "Returns the logarithm to base ten.")
  public static float log10(float x) {
    return (float) StrictMath.log10(x);
  }

  @ScriptFunction(help = "Converts an angle to degrees.")
  public static float radiansToDegrees(float radians) {
    return (float) StrictMath.toDegrees(radians);
  }

  @ScriptFunction(help = "Returns one number to the power of another.")
  public static float raiseToPower(float base, float exponent) {
    return (float) StrictMath.pow(base, exponent);
  }

  @ScriptFunction(help = "Returns an angle's sine.")
  public static float sin(float radians) {
    return (float) StrictMath.sin(radians);
  }

  @ScriptFunction(help = "Returns the hyperbolic sine.")
  public static float sinh(float radians) {
    return (float) StrictMath.sinh(radians);
  }

  @ScriptFunction(help = "Returns the square root of a number that is not negative.")
  public static float sqrt(float value) {
    if (value < 0) {
      throw new ScriptError("Maths.Sqrt: a negative number has no square root");
    }
    return (float) Math.sqrt(value);
  }

  @ScriptFunction(help = "Returns an angle's tangent.")
  public static float tan(float radians) {
    return (float) StrictMath.tan(radians);
  }

  @ScriptFunction(help = "Returns the hyperbolic tangent.")
  public static float tanh(float radians) {
    return (float) StrictMath.tanh(radians);
  }

  @ScriptAttribute(help = "A circle's circumference divided by its diameter.")
  public static float getPi() {
    return (float) Math.PI;
  }
}
