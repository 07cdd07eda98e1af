package org.campo.radio.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.campo.radio.Parameter;
import org.campo.radio.PropagationModel;
import org.jspecify.annotations.Nullable;

/** The propagation models of this process, by name. */
public final class Models {
    private static @Nullable Map<String, PropagationModel> known;

    private Models() {}

    /** Those on Campo's own class path, unless {@link #use} came first. Throws as {@link #find} does. */
    public static synchronized Map<String, PropagationModel> known() {
        if (known == null) {
            known = find(Models.class.getClassLoader());
        }
        return known;
    }

    /** Takes the models from a loader that sees more jars. It must come before any scenario is read. */
    public static synchronized void use(ClassLoader loader) {
        known = find(loader);
    }

    /** Throws a {@link ServiceConfigurationError}, with a message for users, if any model cannot be used. */
    public static Map<String, PropagationModel> find(ClassLoader loader) {
        Map<String, PropagationModel> found = new LinkedHashMap<>();
        try {
            ServiceLoader.load(PropagationModel.class, loader).forEach(model -> add(model, found));
        } catch (ServiceConfigurationError | RuntimeException | LinkageError e) {
            Throwable first = e;
            while (first.getCause() != null) {
                first = first.getCause();
            }
            throw new ServiceConfigurationError(
                    "a propagation model cannot be loaded: "
                            + (e instanceof ServiceConfigurationError ? e.getMessage() : e)
                            + (e.getCause() == null ? "" : ": " + first),
                    e);
        }
        return Collections.unmodifiableMap(found);
    }

    private static void add(PropagationModel model, Map<String, PropagationModel> found) {
        String called = model.getClass().getName() + " is called \"" + model.name() + "\"";
        PropagationModel other = found.put(model.name(), model);
        if (other != null) {
            throw new ServiceConfigurationError(
                    called + ", and so is " + other.getClass().getName());
        }
        if (!model.name().matches("[a-z0-9]+(-[a-z0-9]+)*")) {
            throw new ServiceConfigurationError(called + "; expected lower-case letters and digits, with hyphens");
        }
        if (model.parameters().stream().map(Parameter::name).distinct().count()
                < model.parameters().size()) {
            throw new ServiceConfigurationError(model.getClass().getName() + " has two parameters of one name");
        }
    }

    /** Whichever of Hata's two fits is nearer the frequency. */
    public static PropagationModel usualAt(double frequencyMhz) {
        Hata okumura = new Hata.Okumura();
        return frequencyMhz <= okumura.fittedFrequencyMhz().most() ? okumura : new Hata.Cost231();
    }

    public static boolean isBuiltIn(PropagationModel model) {
        return model.getClass().getName().startsWith("org.campo.radio.");
    }
}
