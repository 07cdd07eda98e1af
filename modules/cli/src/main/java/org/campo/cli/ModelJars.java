package org.campo.cli;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.jar.JarFile;
import org.campo.radio.PropagationModel;
import org.campo.radio.internal.Models;
import org.campo.site.InputException;

/** Loads users' own propagation models, since {@code java -jar} takes no class path. */
final class ModelJars {
    static final String VARIABLE = "CAMPO_MODELS";

    private static final String PROVIDERS = "META-INF/services/" + PropagationModel.class.getName();

    private ModelJars() {}

    /** {@code list} holds jars and folders of classes, as a class path does. They stay open until the process ends. */
    static void load(String list) {
        List<URL> urls = new ArrayList<>();
        for (String entry : list.split(File.pathSeparator, -1)) {
            if (!entry.isBlank()) {
                urls.add(urlOf(entry));
            }
        }
        if (urls.isEmpty()) {
            return;
        }
        URLClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), ModelJars.class.getClassLoader());
        if (loader.findResource(PROVIDERS) == null) {
            throw new InputException(VARIABLE, list + " holds no model; expected a class's name in " + PROVIDERS);
        }
        try {
            Models.use(loader);
        } catch (ServiceConfigurationError e) {
            throw new InputException(VARIABLE, String.valueOf(e.getMessage()), e);
        }
    }

    /** A class loader would pass over a missing or damaged jar in silence. */
    private static URL urlOf(String entry) {
        try {
            Path path = Path.of(entry);
            if (Files.notExists(path)) {
                throw new InputException(VARIABLE, "there is no such jar or folder: " + entry);
            }
            if (!Files.isDirectory(path)) {
                new JarFile(path.toFile()).close();
            }
            return path.toUri().toURL();
        } catch (IOException | InvalidPathException e) {
            throw new InputException(VARIABLE, entry + " cannot be read as a jar: " + e.getMessage(), e);
        }
    }
}
