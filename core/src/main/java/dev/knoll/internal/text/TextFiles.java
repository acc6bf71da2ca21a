package dev.knoll.internal.text;

import dev.knoll.error.Location;
import dev.knoll.error.NoiseException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Reads text as any editor may have saved it. */
public final class TextFiles {
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    /** The bytes of a Latin letter or sign in UTF-8, which as Windows-1252 are no part of any word. */
    private static final Pattern UTF_8_ACCENT = Pattern.compile("[\\xC2\\xC3][\\x80-\\xBF]|\\xE2[\\x80-\\xBF]{2}");

    private TextFiles() {}

    /**
     * The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252, {@linkplain #normalise normalised}.
     *
     * @throws NoiseException if the bytes are not text
     */
    public static String decode(byte[] bytes, String name) {
        Charset charset = charsetOf(bytes);
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            if (!charset.equals(StandardCharsets.UTF_8) || startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
                throw new NoiseException(
                        Location.of(name), "this file is not valid " + charset + " text; save it as UTF-8", e);
            }
            // Accented Windows-1252 is next to never valid UTF-8, so the failure identifies it.
            text = legacy(bytes);
        }
        if (text.indexOf(0) >= 0) {
            throw new NoiseException(Location.of(name), "this is not a text file: it holds a NUL character");
        }
        return normalise(text);
    }

    /** A UTF-8 file may have had a few bytes added by an older editor, and then keeps its own accents. */
    private static String legacy(byte[] bytes) {
        Charset windows = Charset.forName("windows-1252");
        if (!UTF_8_ACCENT
                .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                .find()) {
            return new String(bytes, windows);
        }
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, windows));
        }
        return new String(out.array(), 0, out.position());
    }

    /** The text with no byte order mark, and with a line feed for each CRLF or CR. */
    public static String normalise(String text) {
        boolean marked = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK;
        return text.substring(marked ? 1 : 0).replace("\r\n", "\n").replace('\r', '\n');
    }

    /** With no mark, UTF-16 shows in the zero half of its first character, which in our files is ASCII. */
    private static Charset charsetOf(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        } else if (startsWith(bytes, 0xFF, 0xFE) || (bytes.length > 1 && bytes[0] > 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        } else if (startsWith(bytes, 0xFE, 0xFF) || (bytes.length > 1 && bytes[0] == 0 && bytes[1] > 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        for (int i = 0; i < start.length; i++) {
            if (i == bytes.length || bytes[i] != (byte) start[i]) {
                return false;
            }
        }
        return true;
    }
}
