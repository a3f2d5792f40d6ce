package org.questwright.export.jdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.questwright.model.diagnostic.InputException;

/** JDKs are fetched from a server of the test's own, on the loopback address. */
public class JdkSourceTest {
  /** A system that no test runs on, so that the test's own Java is never the answer. */
  private static final String SYSTEM = "Elsewhere";

  private static final String RELEASE =
      "OS_NAME=\"" + SYSTEM + "\"\nOS_ARCH=\"amd64\"\nJAVA_VERSION=\"17.0.2\"\n";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final ServerSocket server = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
  private final Map<String, byte[]> served = new ConcurrentHashMap<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();

  public JdkSourceTest() throws IOException {}

  @Before
  public void serve() {
    new Thread(
            () -> {
              while (!server.isClosed()) {
                try (Socket client = server.accept()) {
                  answer(client);
                } catch (IOException closed) {
                  return;
                }
              }
            })
        .start();
  }

  @After
  public void stop() throws IOException {
    server.close();
  }

  @Test
  public void aJdkIsFetchedOnceThroughARedirect() throws Exception {
    JdkSource source = source(List.of(), offer("/moved/jdk.zip", zip("jdk-17/release", RELEASE)));
    Jdk jdk = find(source).orElseThrow();
    assertEquals(new Jdk(jdk.home(), SYSTEM, "x86_64", 17), jdk);
    assertEquals(Optional.of(jdk), find(source));
    assertEquals(List.of("/moved/jdk.zip", "/jdk.zip"), requests);
    assertEquals(List.of(jdk.home()), cached());
  }

  @Test
  public void aMacsArchiveKeepsItsProgramsRunnable() throws Exception {
    byte[] archive =
        tar(Map.of("jdk/Contents/Home/release", RELEASE, "jdk/Contents/Home/bin/jlink", ""));
    assertTrue(
        Files.isExecutable(
            find(source(List.of(), offer("/jdk.tar.gz", archive))).orElseThrow().linker()));
  }

  @Test
  public void nothingIsFetchedUnaskedOrWhenAJdkIsNamed() throws Exception {
    assertEquals(Optional.empty(), find(source(List.of())));
    Path named = folder.newFolder().toPath();
    Files.writeString(named.resolve("release"), RELEASE);
    assertEquals(
        named,
        find(source(List.of(named), offer("/jdk.zip", zip("jdk/release", RELEASE))))
            .orElseThrow()
            .home());
    assertEquals(List.of(), requests);
  }

  @Test
  public void aChangedOrMissingDownloadIsNamedAndLeavesNothing() throws Exception {
    byte[] whole = zip("jdk/release", RELEASE);
    JdkSource source = source(List.of(), offer("/jdk.zip", whole));
    served.put("/jdk.zip", Arrays.copyOf(whole, whole.length - 1));
    assertRefused(source, "/jdk.zip: error: the download is cut off or has been changed");
    served.clear();
    assertRefused(
        source, "/jdk.zip: error: Java could not be fetched: the server answered with status 404");
    served.put("/jdk.zip", whole);
    assertTrue(find(source).isPresent());
  }

  @Test
  public void anArchiveCannotWriteOutsideItsFolder() throws Exception {
    assertRefused(
        source(List.of(), offer("/jdk.zip", zip("jdk/../release", RELEASE))), "lies outside");
  }

  @Test
  public void anotherVersionIsTrimmedByAFetchedLinker() throws Exception {
    Jdk own = Jdk.own();
    Path home = folder.newFolder("other", "jmods").toPath().getParent();
    Jdk other = new Jdk(home, SYSTEM, "x86_64", own.version() + 1);
    assertTrue(
        assertThrows(InputException.class, () -> source(List.of()).linkerFor(other, step -> {}))
            .getMessage()
            .contains("must have the version"));
    JdkArchive tools =
        offer(
            "/jdk.tar.gz",
            tar(
                Map.of(
                    "jdk/release",
                    RELEASE.replace("17.0", other.version() + ".0"),
                    "jdk/bin/jlink",
                    "")));
    JdkSource source =
        source(
            List.of(),
            new JdkArchive(own.system(), own.processor(), tools.address(), tools.sha256()));
    assertEquals(cache().resolve(tools.sha256()), source.linkerFor(other, step -> {}).home());
  }

  @Test
  public void aDistributionsRuntimeNamesTheLibrariesThatItBorrows() throws IOException {
    Path libraries = folder.newFolder("lib").toPath();
    Files.writeString(libraries.resolve("libjavajpeg.so"), "\0libjpeg.so.62\0libc.so.6\0");
    Files.writeString(libraries.resolve("libfontmanager.so"), "\0libfreetype.so\0libc.so.6\0");
    assertEquals(
        List.of("libjpeg.so"), new JavaRuntime(folder.getRoot().toPath()).borrowedLibraries());
  }

  private void assertRefused(JdkSource source, String reason) throws IOException {
    String message = assertThrows(InputException.class, () -> find(source)).getMessage();
    assertTrue(message, message.contains(reason));
    assertEquals(List.of(), cached());
  }

  private static Optional<Jdk> find(JdkSource source) throws InputException {
    return source.find(SYSTEM, step -> {});
  }

  private JdkSource source(List<Path> named, JdkArchive... downloads) {
    return new JdkSource(named, List.of(downloads), new JdkCache(cache()));
  }

  private Path cache() {
    return folder.getRoot().toPath().resolve("cache");
  }

  private List<Path> cached() throws IOException {
    try (Stream<Path> entries = Files.list(cache())) {
      return entries.toList();
    }
  }

  private JdkArchive offer(String path, byte[] content) {
    served.put(path.replace("/moved", ""), content);
    return new JdkArchive(
        SYSTEM,
        "x86_64",
        URI.create("http://127.0.0.1:" + server.getLocalPort() + path),
        DigestUtils.sha256Hex(content));
  }

  private void answer(Socket client) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
    String path = in.lines().takeWhile(line -> !line.isEmpty()).toList().get(0).split(" ")[1];
    requests.add(path);
    String status =
        path.startsWith("/moved")
            ? "302 Found\r\nLocation: " + path.replace("/moved", "")
            : served.containsKey(path) ? "200 OK" : "404 Not Found";
    client.getOutputStream().write(("HTTP/1.0 " + status + "\r\n\r\n").getBytes(UTF_8));
    client.getOutputStream().write(served.getOrDefault(path, new byte[0]));
  }

  private static byte[] zip(String path, String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(path));
      zip.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static byte[] tar(Map<String, String> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry(file.getKey());
        entry.setMode(0755);
        entry.setSize(file.getValue().length());
        tar.putArchiveEntry(entry);
        tar.write(file.getValue().getBytes(UTF_8));
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }
}
