package mipsmith.files.store;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mipsmith.files.OperatingSystem;

/**
 * Where the application keeps its own files. Neither folder need exist yet.
 *
 * @param settings for preferences, which may follow the user between machines
 * @param state for what belongs to this machine
 * @param formerRecoveryFolders where an earlier release may have left drafts
 */
public record UserFolders(Path settings, Path state, List<Path> formerRecoveryFolders) {
    public UserFolders(Path settings, Path state) {
        this(settings, state, List.of());
    }

    public static UserFolders of(OperatingSystem system, Map<String, String> environment, Path home) {
        return switch (system) {
            case WINDOWS -> {
                Path roaming = named(environment, "APPDATA", home.resolve("AppData/Roaming"));
                Path local = named(environment, "LOCALAPPDATA", home.resolve("AppData/Local"));
                // The local folder "Mipsmith" is the install folder, which an upgrade or an uninstall empties.
                yield new UserFolders(
                        roaming.resolve("Mipsmith"),
                        local.resolve("MipsmithData"),
                        List.of(local.resolve("Mipsmith/recovery")));
            }
            case MACOS -> {
                Path support = home.resolve("Library/Application Support/Mipsmith");
                yield new UserFolders(support, support);
            }
            case LINUX ->
                new UserFolders(
                        named(environment, "XDG_CONFIG_HOME", home.resolve(".config"))
                                .resolve("mipsmith"),
                        named(environment, "XDG_STATE_HOME", home.resolve(".local/state"))
                                .resolve("mipsmith"));
        };
    }

    /** As XDG asks, an empty or relative value counts as unset. */
    private static Path named(Map<String, String> environment, String variable, Path otherwise) {
        try {
            Path path = otherwise.getFileSystem().getPath(environment.getOrDefault(variable, ""));
            return path.isAbsolute() ? path : otherwise;
        } catch (InvalidPathException unusable) {
            return otherwise;
        }
    }

    public Path preferencesFile() {
        return settings.resolve("preferences.properties");
    }

    public Path channelFolder() {
        return state.resolve("window");
    }

    public Path recoveryFolder() {
        return state.resolve("recovery");
    }
}
