package dev.ductile.jackson.internal.files;

import dev.ductile.internal.Log;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lets a new file stand in for an old one. */
final class Permissions {
  private Permissions() {}

  /**
   * Creates a file to write over. A POSIX ACL can be passed on only by copying its file. Without
   * it, the ACL's mask would become the rights of the owning group.
   */
  static void createLike(Path old, Path file) throws IOException {
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.copy(old, file, StandardCopyOption.COPY_ATTRIBUTES);
      Set<PosixFilePermission> permissions = new HashSet<>(Files.getPosixFilePermissions(file));
      if (permissions.add(PosixFilePermission.OWNER_WRITE)) {
        Files.setPosixFilePermissions(file, permissions);
      }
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
      // Setting one takes a right that writing the file does not.
      List<AclEntry> old = Files.getFileAttributeView(from, AclFileAttributeView.class).getAcl();
      if (!old.equals(acl.getAcl())) {
        acl.setAcl(old);
      }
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
      Log.write(Log.Severity.DEBUG, "A file's owner or group could not be kept.", e);
    }
  }
}
