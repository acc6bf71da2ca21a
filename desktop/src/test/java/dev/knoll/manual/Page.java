package dev.knoll.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** One Markdown file of the manual. */
record Page(Path file, Node document) {
    static final Path ROOT =
            Path.of(System.getProperty("knoll.root")).toAbsolutePath().normalize();

    private static final Pattern HTML_TARGET = Pattern.compile("\\b(?:src|href)=\"([^\"]*)\"");

    /** A fenced block, with what follows its opening fence as its kind, such as "groovy fails". */
    record Snippet(int line, String kind, String text) {}

    static Page read(Path file) {
        try {
            Parser parser = Parser.builder()
                    .includeSourceSpans(IncludeSourceSpans.BLOCKS)
                    .build();
            return new Page(file, parser.parse(Files.readString(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The README and all of docs/, or those whose names hold the property {@code knoll.page}. */
    static List<Path> files() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")).filter(Files::exists), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .filter(file -> file.getFileName().toString().contains(System.getProperty("knoll.page", "")))
                    .toList();
        }
    }

    List<Snippet> snippets() {
        return all(document, FencedCodeBlock.class)
                .map(block -> new Snippet(
                        block.getSourceSpans().get(0).getLineIndex() + 1, block.getInfo(), block.getLiteral()))
                .toList();
    }

    /** What stands between single backticks. */
    List<String> inlineCode() {
        return all(document, Code.class).map(Code::getLiteral).toList();
    }

    /** Where its links and pictures point, as written. */
    List<String> targets() {
        Stream<String> html = Stream.concat(
                        all(document, HtmlInline.class).map(HtmlInline::getLiteral),
                        all(document, HtmlBlock.class).map(HtmlBlock::getLiteral))
                .flatMap(tags -> HTML_TARGET.matcher(tags).results().map(match -> match.group(1)));
        Stream<String> markdown = Stream.concat(
                all(document, Link.class).map(Link::getDestination),
                all(document, Image.class).map(Image::getDestination));
        return Stream.concat(markdown, html).toList();
    }

    /** The headings' anchors, as GitHub makes them. */
    Set<String> anchors() {
        Set<String> anchors = new HashSet<>();
        all(document, Heading.class).forEach(heading -> {
            StringBuilder title = new StringBuilder();
            all(heading, Node.class)
                    .forEach(part -> title.append(
                            part instanceof Text text
                                    ? text.getLiteral()
                                    : part instanceof Code code ? code.getLiteral() : ""));
            String slug = title.toString()
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .replace(' ', '-');
            String anchor = slug;
            for (int repeat = 1; !anchors.add(anchor); repeat++) {
                anchor = slug + "-" + repeat;
            }
        });
        return anchors;
    }

    private static <T extends Node> Stream<T> all(Node parent, Class<T> type) {
        List<T> found = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            if (type.isInstance(child)) {
                found.add(type.cast(child));
            }
            all(child, type).forEach(found::add);
        }
        return found.stream();
    }
}
