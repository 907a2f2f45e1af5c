package org.lasort.internal.generators.tables.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.lasort.internal.generators.tables.Limits;
import org.lasort.internal.generators.tables.Names;
import org.lasort.internal.io.InputException;

/** Holds a packed file to the limits, by unpacking it once and keeping nothing. */
final class UnpackedSize {
  private static final int BUFFER = 1 << 16;
  private static final long UNPACKED_BYTES = (long) Limits.UNPACKED_MIB << 20;

  /** A character takes up to 8 bytes in XML, if it is written by its number. */
  private static final int LONGEST_XML_TEXT = 8 * Limits.ROW_CHARACTERS;

  private static final Pattern WORKBOOK_PART = Pattern.compile("(?i)(.*/)?workbook[^/]*\\.xml");
  private static final Pattern XML_PART = Pattern.compile("(?i).*\\.(xml|rels)");
  private static final Pattern PART_IN_MEMORY =
      Pattern.compile("(?i).*(sharedStrings|styles|workbook)[^/]*");

  private UnpackedSize() {}

  static void checkGzip(Path file) throws IOException {
    try (SeekableByteChannel packed = Files.newByteChannel(file);
        InputStream in = new GZIPInputStream(Channels.newInputStream(packed), BUFFER)) {
      byte[] buffer = new byte[BUFFER];
      long size = 0;
      long lines = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        size += count;
        check(file, size, packed.position());
        for (int i = 0; i < count; i++) {
          lines += buffer[i] == '\n' ? 1 : 0;
        }
        Lines.checkCount(file, lines);
      }
    }
  }

  /** Also refuses a zip archive that is no xlsx workbook. */
  static void checkWorkbook(Path file) throws IOException {
    // Any byte is a letter in this character set, so the names of entries cannot be at fault.
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      List<? extends ZipEntry> parts =
          zip.stream().filter(entry -> XML_PART.matcher(entry.getName()).matches()).toList();
      if (parts.stream().map(ZipEntry::getName).noneMatch(WORKBOOK_PART.asMatchPredicate())) {
        throw new InputException(file, otherArchive(zip));
      }
      long size = 0;
      for (ZipEntry part : parts) {
        if (part.getSize() > UNPACKED_BYTES && PART_IN_MEMORY.matcher(part.getName()).matches()) {
          throw new InputException(
              file,
              "its shared strings or styles unpack to more than the limit of %s MiB: save it as CSV"
                  .formatted(Limits.UNPACKED_MIB));
        }
        check(file, part.getSize(), part.getCompressedSize());
        size += part.getSize();
        check(file, size, Files.size(file));
      }
      for (ZipEntry part : parts) {
        checkPart(file, zip, part);
      }
    }
  }

  private static String otherArchive(ZipFile zip) {
    if (zip.getEntry("xl/workbook.bin") != null) {
      return "a binary xlsb workbook: save it as CSV or xlsx";
    }
    return zip.getEntry("content.xml") != null
        ? "an OpenDocument (ods) file: save it as CSV or xlsx"
        : "a zip archive, but no xlsx workbook: unpack the table, or save it as CSV";
  }

  /** The size that an entry declares may be false, and an XML parser holds each text whole. */
  private static void checkPart(Path file, ZipFile zip, ZipEntry part) throws IOException {
    try (InputStream in = zip.getInputStream(part)) {
      byte[] buffer = new byte[BUFFER];
      long size = 0;
      int text = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        size += count;
        if (size > part.getSize()) {
          throw new ZipException("an entry is larger than it declares");
        }
        for (int i = 0; i < count; i++) {
          text = buffer[i] == '<' ? 0 : text + 1;
        }
        if (text > LONGEST_XML_TEXT) {
          throw new InputException(
              file,
              "a cell is longer than the limit of %s: shorten it"
                  .formatted(Names.count(Limits.ROW_CHARACTERS, "character")));
        }
      }
    }
  }

  private static void check(Path file, long unpacked, long packed) {
    if (unpacked > (long) Limits.FILE_GIB << 30) {
      throw new InputException(
          file, "unpacks to more than the limit of " + Limits.FILE_GIB + " GiB: use a part of it");
    }
    if (unpacked > UNPACKED_BYTES && unpacked / Limits.PACKING_RATIO > packed) {
      throw new InputException(
          file,
          "unpacks past the limit of %s MiB at over %s times its size: if it is a table, give it as plain CSV"
              .formatted(Limits.UNPACKED_MIB, Limits.PACKING_RATIO));
    }
  }
}
