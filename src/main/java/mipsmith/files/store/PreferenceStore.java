package mipsmith.files.store;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import mipsmith.diag.Limits;
import mipsmith.diag.Message;
import mipsmith.diag.Refusal;
import mipsmith.files.FileErrors;
import mipsmith.files.SafeWriter;
import org.jspecify.annotations.Nullable;

/** Keys and values in a properties file. One that this release cannot read is set aside, never overwritten. */
public final class PreferenceStore {
    private static final FormatHeader FORMAT = new FormatHeader("mipsmith-preferences", 1);

    /** The stored values, and a notice for the user if the file could not be used. */
    public record Loaded(Map<String, String> values, Optional<Message> notice) {}

    private final Path file;

    public PreferenceStore(Path file) {
        this.file = file.toAbsolutePath();
    }

    /** Never fails, since the application must start. */
    public Loaded load() {
        try {
            return readOrSetAside();
        } catch (Refusal refusal) {
            return new Loaded(Map.of(), Optional.of(refusal.reason()));
        }
    }

    /**
     * Stores these values over what the file holds now, so that other keys, such as another instance's changes, stay.
     *
     * @return a notice, if a file had to be set aside first
     */
    public Optional<Message> save(Map<String, String> changes) throws Refusal {
        Loaded current = readOrSetAside();
        Properties all = new Properties();
        all.putAll(current.values());
        all.putAll(changes);
        try {
            StringWriter text = new StringWriter();
            all.store(text, null);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            bytes.writeBytes(FORMAT.header());
            text.toString()
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .sorted()
                    .forEach(line -> bytes.writeBytes((line + "\n").getBytes(StandardCharsets.UTF_8)));
            Files.createDirectories(folder());
            SafeWriter.write(file, bytes.toByteArray());
        } catch (IOException failure) {
            throw FileErrors.writing(file, failure, 0);
        }
        return current.notice();
    }

    private Path folder() {
        return Objects.requireNonNull(file.getParent());
    }

    private Loaded readOrSetAside() throws Refusal {
        if (Files.notExists(file)) {
            return new Loaded(Map.of(), Optional.empty());
        }
        int version = 0;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            version = FORMAT.readVersion(in);
            Map<String, String> values = version == FORMAT.version() ? parse(in) : null;
            if (values != null) {
                return new Loaded(values, Optional.empty());
            }
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
        return new Loaded(Map.of(), Optional.of(FORMAT.setAside(file, version, folder())));
    }

    /** Null if the content is damaged. */
    private static @Nullable Map<String, String> parse(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(Limits.SOURCE_BYTES);
        Properties properties = new Properties();
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            if (text.indexOf(0) >= 0 || in.read() >= 0) {
                return null;
            }
            properties.load(new StringReader(text));
        } catch (CharacterCodingException | IllegalArgumentException damaged) {
            return null;
        }
        Map<String, String> values = new HashMap<>();
        properties.forEach((key, value) -> values.put((String) key, (String) value));
        return Map.copyOf(values);
    }
}
