package dev.ductile.jackson.internal.files;

import dev.ductile.jackson.internal.text.Problems;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;

/** Lets a new file stand in for an old one. */
final class Permissions {
  private Permissions() {}

  /** Creates a file that others cannot open while it is written. */
  static void createPrivate(Path file) throws IOException {
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    } else {
      Files.createFile(file);
    }
  }

  static void copy(Path from, Path to) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    AclFileAttributeView acl = Files.getFileAttributeView(to, AclFileAttributeView.class);
    if (posix != null) {
      copy(Files.readAttributes(from, PosixFileAttributes.class), posix);
    } else if (acl != null) {
      acl.setAcl(Files.getFileAttributeView(from, AclFileAttributeView.class).getAcl());
    }
  }

  /** Sets only what differs, since a file system without permissions refuses any change. */
  private static void copy(PosixFileAttributes old, PosixFileAttributeView to) throws IOException {
    PosixFileAttributes now = to.readAttributes();
    if (!old.permissions().equals(now.permissions())) {
      to.setPermissions(old.permissions());
    }
    try {
      if (!old.group().equals(now.group())) {
        to.setGroup(old.group());
      }
      if (!old.owner().equals(now.owner())) {
        to.setOwner(old.owner());
      }
    } catch (FileSystemException e) {
      // Only root may give a file away, and the state matters more than its owner.
      Problems.LOGGER.log(Level.DEBUG, "A file's owner or group could not be kept.", e);
    }
  }
}
