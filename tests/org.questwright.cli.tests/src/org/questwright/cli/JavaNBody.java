package org.questwright.cli;

/** The benchmark script nbody in Java. */
final class JavaNBody {
  private static final int COUNT = 8;
  private static final Body[] BODIES = new Body[COUNT];

  private static final class Body {
    float x;
    float y;
    float z;
    float vx;
    float vy;
    float vz;
    float mass = 1024f;
  }

  private JavaNBody() {}

  static int run() {
    BODIES[0] = new Body();
    for (int i = 1; i < COUNT; i++) {
      Body planet = new Body();
      float radius = 8 + i * 6;
      float side = i % 2 == 0 ? -1 : 1;
      planet.x = side * radius;
      planet.vy = side * (float) Math.sqrt(1024f / radius);
      planet.vz = planet.vy / 16f;
      planet.mass = 0.015625f;
      BODIES[i] = planet;
    }
    for (int step = 0; step < 30_000; step++) {
      advance(0.00390625f);
    }
    int sum = 0;
    for (Body body : BODIES) {
      for (float place : new float[] {body.x, body.y, body.z}) {
        sum = JavaEquivalents.mixed(sum, (int) Math.floor(place + 100.609375f));
      }
    }
    return sum;
  }

  private static void advance(float dt) {
    for (int i = 0; i < COUNT; i++) {
      Body a = BODIES[i];
      for (int j = i + 1; j < COUNT; j++) {
        Body b = BODIES[j];
        float dx = a.x - b.x;
        float dy = a.y - b.y;
        float dz = a.z - b.z;
        float d2 = dx * dx + dy * dy + dz * dz;
        float mag = dt / (d2 * (float) Math.sqrt(d2));
        float mi = a.mass * mag;
        float mj = b.mass * mag;
        a.vx -= dx * mj;
        a.vy -= dy * mj;
        a.vz -= dz * mj;
        b.vx += dx * mi;
        b.vy += dy * mi;
        b.vz += dz * mi;
      }
    }
    for (Body b : BODIES) {
      b.x += dt * b.vx;
      b.y += dt * b.vy;
      b.z += dt * b.vz;
    }
  }
}
