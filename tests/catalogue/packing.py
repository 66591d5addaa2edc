"""Small archives and packages, made in memory."""

import gzip
import hashlib
import io
import tarfile
import zipfile


def tar(files, compression="xz"):
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode=f"w:{compression}") as archive:
        for name, content in files.items():
            member = tarfile.TarInfo(name)
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content))
    return packed.getvalue()


def zipped(files):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


def deb(name, files):
    """A Debian package, and its paragraph for an index of packages that lists it as /NAME.deb."""
    control = f"Package: {name}\nVersion: 1\nArchitecture: all\nDescription: sample\n"
    members = {
        "debian-binary": b"2.0\n",
        "control.tar.xz": tar({"./control": control.encode()}),
        "data.tar.xz": tar(files),
    }
    package = b"!<arch>\n"
    for member, content in members.items():
        header = f"{member:16}{0:<12}{0:<6}{0:<6}{644:<8}{len(content):<10}`\n"
        package += header.encode() + content + b"\n" * (len(content) % 2)
    digest = hashlib.sha256(package).hexdigest()
    paragraph = f"{control}Filename: {name}.deb\nSize: {len(package)}\nSHA256: {digest}\n\n"
    return package, paragraph.encode()


def freedict_files(stem, headword, translation):
    """A dictd database of one short article."""
    digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
    article = f"{headword}\n{translation}\n".encode()
    index = f"{headword}\tA\t{digits[len(article)]}\n".encode()
    return {f"{stem}.index": index, f"{stem}.dict.dz": gzip.compress(article)}
