package org.questwright.player.gl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2ES2;
import com.jogamp.opengl.GLException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** A vertex and a fragment shader from this package's resources, compiled and linked. */
final class ShaderProgram {
  private static final int MAX_LOG_LENGTH = 1024;

  private final GL2ES2 gl;
  private final int id;

  /** Loads {@code name.vert} and {@code name.frag}. Attributes are numbered in the given order. */
  ShaderProgram(GL2ES2 gl, String name, String... attributes) {
    this.gl = gl;
    id = gl.glCreateProgram();
    attach(GL2ES2.GL_VERTEX_SHADER, name + ".vert");
    attach(GL2ES2.GL_FRAGMENT_SHADER, name + ".frag");
    for (int i = 0; i < attributes.length; i++) {
      gl.glBindAttribLocation(id, i, attributes[i]);
    }
    gl.glLinkProgram(id);
    int[] status = new int[1];
    gl.glGetProgramiv(id, GL2ES2.GL_LINK_STATUS, status, 0);
    if (status[0] == GL.GL_FALSE) {
      byte[] log = new byte[MAX_LOG_LENGTH];
      gl.glGetProgramInfoLog(id, log.length, status, 0, log, 0);
      throw new GLException(name + " shaders: " + new String(log, 0, status[0], UTF_8));
    }
  }

  void use() {
    gl.glUseProgram(id);
  }

  int uniform(String name) {
    return gl.glGetUniformLocation(id, name);
  }

  private void attach(int type, String file) {
    int shader = gl.glCreateShader(type);
    gl.glShaderSource(shader, 1, new String[] {dialect(type) + read(file)}, null);
    gl.glCompileShader(shader);
    int[] status = new int[1];
    gl.glGetShaderiv(shader, GL2ES2.GL_COMPILE_STATUS, status, 0);
    if (status[0] == GL.GL_FALSE) {
      byte[] log = new byte[MAX_LOG_LENGTH];
      gl.glGetShaderInfoLog(shader, log.length, status, 0, log, 0);
      throw new GLException(file + ": " + new String(log, 0, status[0], UTF_8));
    }
    gl.glAttachShader(id, shader);
    gl.glDeleteShader(shader);
  }

  /** The shaders are in the language of OpenGL ES 2, whose words a core profile has renamed. */
  private String dialect(int type) {
    boolean vertex = type == GL2ES2.GL_VERTEX_SHADER;
    if (gl.isGL3core()) {
      return vertex
          ? "#version 150\n#define attribute in\n#define varying out\n"
          : "#version 150\n#define varying in\n#define texture2D texture\nout vec4 result;\n";
    }
    String version = gl.isGLES() ? "#version 100\nprecision highp float;\n" : "#version 110\n";
    return vertex ? version : version + "#define result gl_FragColor\n";
  }

  private static String read(String file) {
    try (InputStream in = requireNonNull(ShaderProgram.class.getResourceAsStream(file))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
