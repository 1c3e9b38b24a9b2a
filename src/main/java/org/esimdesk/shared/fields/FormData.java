package org.esimdesk.shared.fields;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a person typed or a program sent, not yet read: texts and files by dotted name, as in {@code rows[0].name}. */
public final class FormData {

    private static final Pattern ROW = Pattern.compile("\\[(\\d{1,6})]\\..*");

    private final TreeMap<String, List<String>> texts = new TreeMap<>();
    private final TreeMap<String, FileRef> files = new TreeMap<>();

    /** A record's values, written so that they read back the same. */
    public static FormData of(Record record, InputFormat format) {
        FormData formData = new FormData();
        formData.write("", record, format);
        return formData;
    }

    public static FormData fromQuery(String query) {
        FormData formData = new FormData();
        for (String pair : query.split("&", -1)) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                formData.add(
                        URLDecoder.decode(pair.substring(0, equals), UTF_8),
                        URLDecoder.decode(pair.substring(equals + 1), UTF_8));
            }
        }
        return formData;
    }

    private void write(String parent, Object record, InputFormat format) {
        for (Field field : Field.of(record.getClass())) {
            List<?> values = field.valuesIn(record);
            for (int i = 0; i < values.size(); i++) {
                if (field.kind() == ValueKind.GROUP) {
                    write(field.path(parent) + (field.list() ? "[" + i + "]" : ""), values.get(i), format);
                } else {
                    add(field.path(parent), format.write(values.get(i)));
                }
            }
        }
    }

    public FormData add(String name, String text) {
        texts.computeIfAbsent(name, unused -> new ArrayList<>()).add(text);
        return this;
    }

    public FormData set(String name, String text) {
        texts.remove(name);
        return add(name, text);
    }

    public void attach(String name, FileRef file) {
        files.put(name, file);
    }

    /** The texts under a name that are not blank. */
    public List<String> texts(String name) {
        return texts.getOrDefault(name, List.of()).stream()
                .filter(text -> !text.isBlank())
                .toList();
    }

    public String text(String name) {
        return String.join("\n", texts(name));
    }

    public @Nullable FileRef file(String name) {
        return files.get(name);
    }

    public Set<String> names() {
        Set<String> names = new TreeSet<>(texts.keySet());
        names.addAll(files.keySet());
        return names;
    }

    /** Whether anything was entered in a group or row. */
    public boolean anyUnder(String path) {
        return startingWith(path + ".").stream().anyMatch(name -> !texts(name).isEmpty());
    }

    /** The paths of a list's rows, in order, blank ones too. */
    public List<String> rows(String path) {
        return startingWith(path + "[").stream()
                .map(name -> ROW.matcher(name.substring(path.length())))
                .filter(Matcher::matches)
                .map(row -> Integer.valueOf(row.group(1)))
                .distinct()
                .sorted()
                .map(index -> path + "[" + index + "]")
                .toList();
    }

    /** These entries with a patch laid over them. A list in the patch replaces the list; a blank clears a field. */
    public FormData patchedBy(FormData patch) {
        FormData patched = new FormData();
        patched.texts.putAll(texts);
        for (String name : patch.names()) {
            String root = root(name);
            patched.texts.remove(root);
            patched.startingWith(root + "[").clear();
            patched.startingWith(root + ".").clear();
        }
        patched.texts.putAll(patch.texts);
        patched.files.putAll(patch.files);
        return patched;
    }

    /** Gives each field that still says what it said {@code before} the value that it has {@code now}. A list is one field. */
    public void updateUntouched(FormData before, FormData now) {
        Set<String> untouched = Stream.concat(before.names().stream(), now.names().stream())
                .map(FormData::root)
                .filter(root -> said(root).equals(before.said(root)))
                .collect(Collectors.toSet());
        texts.keySet().removeIf(name -> untouched.contains(root(name)));
        now.texts.forEach((name, values) -> {
            if (untouched.contains(root(name))) {
                texts.put(name, new ArrayList<>(values));
            }
        });
    }

    /** A browser sends nothing for an unticked box, and ends lines in its own way. */
    private Map<String, String> said(String root) {
        return startingWith(root).stream()
                .filter(name -> root(name).equals(root)
                        && !texts(name).isEmpty()
                        && !text(name).equals("false"))
                .collect(Collectors.toMap(name -> name, name -> text(name).replace("\r\n", "\n")));
    }

    private static String root(String name) {
        return name.contains("[") ? name.substring(0, name.indexOf('[')) : name;
    }

    /** The texts as a query string. */
    public String toQuery() {
        return texts.entrySet().stream()
                .flatMap(entry -> entry.getValue().stream()
                        .map(text -> URLEncoder.encode(entry.getKey(), UTF_8) + "=" + URLEncoder.encode(text, UTF_8)))
                .collect(Collectors.joining("&"));
    }

    /** Equal for two requests that say the same. */
    public String content() {
        return toQuery() + files;
    }

    private Set<String> startingWith(String prefix) {
        return texts.subMap(prefix, prefix + Character.MAX_VALUE).keySet();
    }
}
