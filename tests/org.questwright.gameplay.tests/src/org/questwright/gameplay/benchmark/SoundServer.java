package org.questwright.gameplay.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A PulseAudio server with a null sink, whose sound is listened to. */
final class SoundServer implements AutoCloseable {
  /** Is told of each frame as it is played. */
  interface Listener {
    void hear(int left, int right);
  }

  private final Process server;
  private final Process recorder;

  SoundServer(Path socket, Listener listener) throws IOException, InterruptedException {
    Files.deleteIfExists(socket);
    server =
        start(
            "pulseaudio",
            "-n",
            "--daemonize=no",
            "--exit-idle-time=-1",
            "--use-pid-file=no",
            "--load=module-null-sink rate=44100 format=s16le norewinds=1",
            "--load=module-native-protocol-unix auth-anonymous=1 socket=" + socket);
    while (!Files.exists(socket)) {
      if (!server.isAlive()) {
        throw new IOException("PulseAudio has not started");
      }
      Thread.sleep(10);
    }
    recorder = start("parec", "--device=null.monitor", "--format=s16le", "--latency-msec=10");
    new Thread(() -> listen(listener), "Listening").start();
  }

  private void listen(Listener listener) {
    ByteBuffer frame = ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN);
    try (InputStream in = recorder.getInputStream()) {
      while (in.readNBytes(frame.array(), 0, 4) == 4) {
        listener.hear(frame.getShort(0), frame.getShort(2));
      }
    } catch (IOException closed) {
      // The server has been stopped.
    }
  }

  private static Process start(String... command) throws IOException {
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  @Override
  public void close() {
    for (Process process : List.of(server, recorder)) {
      process.destroyForcibly().onExit().join();
    }
  }
}
