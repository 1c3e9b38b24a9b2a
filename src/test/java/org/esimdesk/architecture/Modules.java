package org.esimdesk.architecture;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.modulith.core.ApplicationModuleDetectionStrategy;
import org.springframework.modulith.core.ApplicationModuleInformation;
import org.springframework.modulith.core.JavaPackage;
import org.springframework.modulith.core.NamedInterfaces;

/** Tells Spring Modulith what each module offers to the others. It stands here so that the product needs none of Modulith's annotations. */
public final class Modules implements ApplicationModuleDetectionStrategy {
    /** Each uses only those before it. */
    static final List<String> ORDER = List.of(
            "shared",
            "engineering",
            "eventstore",
            "web",
            "users",
            "registers",
            "cases",
            "monitoring",
            "oversight",
            "app");

    /** The sub-packages whose public types other modules may use, beside those of a module's own package. */
    private static final Map<String, List<String>> OFFERED = Map.of(
            "shared",
                    List.of(
                            "refusal",
                            "values",
                            "parsing",
                            "parties",
                            "fields",
                            "i18n",
                            "tabular",
                            "merkle",
                            "signedzip"),
            "engineering", List.of("stations", "annexes", "atlas", "tracks", "screening"),
            "eventstore", List.of("events", "database", "log", "views", "axon", "files", "jobs", "lifecycle"),
            "web", List.of("layout", "forms", "resources", "search", "pdf", "export"),
            "users", List.of("accounts", "signin", "notifications"),
            "registers",
                    List.of(
                            "agreements",
                            "authorizations",
                            "contactpoints",
                            "filings",
                            "networks",
                            "protectedservices",
                            "terminals"),
            "cases", List.of("report", "model", "views"),
            "oversight", List.of("backup"));

    @Override
    public Stream<JavaPackage> getModuleBasePackages(JavaPackage root) {
        return root.getDirectSubPackages().stream();
    }

    @Override
    public NamedInterfaces detectNamedInterfaces(JavaPackage module, ApplicationModuleInformation information) {
        List<String> offered = OFFERED.getOrDefault(module.getLocalName(), List.of());
        return NamedInterfaces.builder(module)
                .recursive()
                .including(below -> offered.stream()
                        .anyMatch(name -> (below.getName() + ".").startsWith(module.getName() + "." + name + ".")))
                .build();
    }
}
