package org.questwright.player.gl;

import com.jogamp.common.jvm.JNILibLoaderBase;
import com.jogamp.common.os.Platform;
import com.jogamp.opengl.GLProfile;

/** Lets JOGL find its native libraries in the product, where its jars have bundle names. */
final class JoglNatives {
  private JoglNatives() {}

  /**
   * Must come before any other use of JOGL. Failing a jar's name, JOGL looks once for a marker
   * class, and by itself it asks first for one that its jar of libraries does not hold.
   */
  static synchronized void unpack() {
    // On Windows, AWT would take the window for Direct3D.
    System.getProperties().putIfAbsent("sun.java2d.noddraw", "true");
    // Asking for OpenGL ES takes a fifth of a second, and only ARM boards may have nothing else.
    if (!System.getProperty("os.arch", "").matches("arm.*|aarch64")) {
      System.setProperty("jogl.disable.opengles", "true");
    }
    Platform.initSingleton();
    JNILibLoaderBase.addNativeJarLibs(new Class<?>[] {GLProfile.class}, null);
  }
}
