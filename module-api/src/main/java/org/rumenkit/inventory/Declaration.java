package org.rumenkit.inventory;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What a plugin reads, needs and provides. Input checks, the run order, {@code modules} and {@code init} all follow it. */
public final class Declaration {
    private static final Pattern ID = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");

    /**
     * A choice that the user can make. Plugins that declare the same name share its value.
     *
     * @param name its name
     * @param choices the values accepted, the default first
     * @param description what it does
     */
    public record Option(String name, List<String> choices, String description) {
        /** Copies the choices, of which there must be at least one. */
        public Option {
            choices = List.copyOf(choices);
            if (choices.isEmpty()) {
                throw new IllegalArgumentException("The option " + name + " has no choices");
            }
        }
    }

    /**
     * A product of another plugin that this one reads.
     *
     * @param product the product's name
     * @param option empty if it is always needed; otherwise it is needed unless this option has its default
     */
    public record Need(String product, String option) {}

    /**
     * A bundled file that the plugin reads by itself, from {@link Context#dataFolder()} when the user has one.
     *
     * @param owner the class beside which the resource lies
     * @param name the file's name
     */
    public record OwnFile(Class<?> owner, String name) {}

    private final Builder parts;

    private Declaration(Builder parts) {
        this.parts = parts;
    }

    /** Starts a declaration. The id is lower-case words joined by hyphens; the title is one line for people. */
    public static Builder builder(String id, String title) {
        if (!ID.matcher(id).matches() || title.isBlank()) {
            throw new IllegalArgumentException("Expected an id such as my-plugin and a title, got '" + id + "'");
        }
        return new Builder(id, title);
    }

    /** Returns the name under which users choose the plugin. */
    public String id() {
        return parts.id;
    }

    /** Returns one line on what the plugin computes. */
    public String title() {
        return parts.title;
    }

    /** Returns the tables that it reads. */
    public List<TableSpec> tables() {
        return List.copyOf(parts.tables);
    }

    /** Returns the files that it reads by itself. */
    public List<OwnFile> ownFiles() {
        return List.copyOf(parts.ownFiles);
    }

    /** Returns the products of other plugins that it reads. */
    public List<Need> needs() {
        return List.copyOf(parts.needs);
    }

    /** Returns the products that it reads if some plugin provides them, and can do without. */
    public List<String> uses() {
        return List.copyOf(parts.uses);
    }

    /** Returns the products that it gives to other plugins. */
    public List<String> provides() {
        return List.copyOf(parts.provides);
    }

    /** Returns the substances that it emits. */
    public List<Substance> emits() {
        return List.copyOf(parts.emits);
    }

    /** Returns the user's choices. */
    public List<Option> options() {
        return List.copyOf(parts.options);
    }

    /** Collects a declaration. */
    public static final class Builder {
        private final String id;
        private final String title;
        private final List<TableSpec> tables = new ArrayList<>();
        private final List<OwnFile> ownFiles = new ArrayList<>();
        private final List<Need> needs = new ArrayList<>();
        private final List<String> uses = new ArrayList<>();
        private final List<String> provides = new ArrayList<>();
        private final List<Substance> emits = new ArrayList<>();
        private final List<Option> options = new ArrayList<>();

        private Builder(String id, String title) {
            this.id = id;
            this.title = title;
        }

        /** Declares tables that the plugin reads. */
        public Builder reads(TableSpec... specs) {
            tables.addAll(List.of(specs));
            return this;
        }

        /** Declares a bundled file that the plugin reads by itself, so that it is checksummed and can be overridden. */
        public Builder readsOwnFile(Class<?> owner, String name) {
            ownFiles.add(new OwnFile(owner, name));
            return this;
        }

        /** Declares products that must be computed first. */
        public Builder needs(String... products) {
            for (String product : products) {
                needs.add(new Need(product, ""));
            }
            return this;
        }

        /** Declares a product that is needed only when an option of this plugin is not at its default. */
        public Builder needsWith(String option, String product) {
            needs.add(new Need(product, option));
            return this;
        }

        /** Declares products that are computed first if some plugin provides them, and are empty otherwise. */
        public Builder uses(String... products) {
            uses.addAll(List.of(products));
            return this;
        }

        /** Declares products for other plugins. */
        public Builder provides(String... products) {
            provides.addAll(List.of(products));
            return this;
        }

        /** Declares the substances emitted. */
        public Builder emits(Substance... substances) {
            emits.addAll(List.of(substances));
            return this;
        }

        /** Declares a choice for the user; the first value is the default. */
        public Builder option(String name, String description, String... choices) {
            options.add(new Option(name, List.of(choices), description));
            return this;
        }

        /** Returns the declaration. The builder must not be used afterwards. */
        public Declaration build() {
            for (Need need : needs) {
                if (!need.option().isEmpty()
                        && options.stream().noneMatch(o -> o.name().equals(need.option()))) {
                    throw new IllegalArgumentException(id + " does not declare the option " + need.option());
                }
            }
            return new Declaration(this);
        }
    }
}
