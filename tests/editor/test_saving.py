"""A save keeps the file's encoding and line ends, is whole or absent, and never covers another's change."""

import os

import pytest
from hypothesis import given
from hypothesis import strategies as st

from derive.editor.answers import Refusal
from derive.editor.encoding import encoded_like
from derive.editor.folder import Folder
from derive.editor.store import Store
from derive.errors import DeriveError
from derive.files import decode

TEXT = "---\ntitle: 小梁の検討\n---\n```calc\nL = 6 m   # スパン\n```\n"
ENCODINGS = [
    *(("", codec) for codec in ("utf-8", "cp932", "utf-16-le", "utf-16-be")),
    *(("\ufeff", codec) for codec in ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")),
]


@pytest.fixture
def store(folder):
    return Store(Folder(folder.resolve()))


def resave(store, data, change, **options):
    (file := store.folder.root / "a.md").write_bytes(data)
    opened = store.open("a.md")
    store.save("a.md", change(opened["text"]), opened["version"], **options)
    return file.read_bytes()


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(("mark", "codec"), ENCODINGS)
def test_a_save_keeps_the_encoding_and_the_line_ends(store, mark, codec, end):
    def change(text):
        return text.replace("6 m   # スパン", "7 m   # スパン\nb = 3 mm  # 梁幅")

    saved = resave(store, (mark + TEXT).replace("\n", end).encode(codec), change)
    assert saved == (mark + change(TEXT)).replace("\n", end).encode(codec)


def test_mixed_line_ends_stay_with_their_lines(store):
    saved = resave(store, b"a\r\nb\nc\r\nd\ne\r\nf\x1a", lambda text: "new\n" + text.replace("d", "D"))
    assert saved == b"new\r\na\r\nb\nc\r\nD\ne\r\nf\x1a"


@given(st.text("ab\r\n", max_size=20), st.text("ab\n", max_size=20))
def test_whatever_the_line_ends_the_text_is_read_back_and_an_unchanged_file_is_the_same(old, new):
    assert decode(encoded_like(new, old.encode(), ""), "") == new
    assert encoded_like(decode(old.encode(), ""), old.encode(), "") == old.encode()


@pytest.mark.parametrize("char", ["²", "≤", "𠮷", "−"])
def test_a_character_that_shift_jis_lacks_is_never_replaced(store, char):
    original = TEXT.replace("\n", "\r\n").encode("cp932")
    with pytest.raises(Refusal, match=f"Shift_JIS, which has no {char} .line 7"):
        resave(store, original, lambda text: text + char)
    assert (store.folder.root / "a.md").read_bytes() == original
    saved = resave(store, original, lambda text: text + char, as_utf8=True)
    assert saved == (TEXT + char).replace("\n", "\r\n").encode()


@pytest.mark.parametrize(("added", "cause"), [("\x07", "U.0007"), ("x" * 2_000_000, "limit of 2 MB")], ids=[1, 2])
def test_text_that_could_not_be_opened_again_is_not_saved(store, added, cause):
    with pytest.raises(DeriveError, match=cause):
        resave(store, TEXT.encode(), lambda text: text + added)
    assert store.open("a.md")["text"] == TEXT


def test_a_change_on_disk_is_not_overwritten_even_during_the_save(store, folder, monkeypatch):
    (file := folder / "a.md").write_bytes(b"first")
    version = store.open("a.md")["version"]
    with monkeypatch.context() as patch, pytest.raises(Refusal, match="changed on disk"):
        patch.setattr(os, "fsync", lambda _: file.write_bytes(b"other"))
        store.save("a.md", "mine", version)
    for known in (version, ""):
        with pytest.raises(Refusal, match="changed on disk"):
            store.save("a.md", "mine", known)
    assert [each.read_bytes() for each in folder.iterdir()] == [b"other"]


def test_a_save_that_fails_leaves_the_file_and_the_unsaved_text(store, folder, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    (folder / "a.md").write_bytes(b"first")
    version = store.open("a.md")["version"]
    store.keep("a.md", "mine", version, 1)
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(DeriveError, match="cannot write"):
        store.save("a.md", "mine", version)
    opened = store.open("a.md")
    assert (opened["text"], opened["draft"]["text"], len(list(folder.iterdir()))) == ("first", "mine", 2)


def test_unsaved_text_outlives_its_file_and_goes_with_the_save(store, folder):
    store.keep("a.md", "mine", "old", 1)
    assert store.open("a.md")["draft"] == {"text": "mine", "version": "old", "time": 1}
    assert store.listing()["sheets"] == ["a.md"]
    with pytest.raises(DeriveError, match="already a file"):
        store.create("a.md", "starter")
    store.save("a.md", "mine", "old")
    assert [each.name for each in folder.iterdir()] == ["a.md"]


@pytest.mark.parametrize("draft", [b"", b"[1]", b'{"text": 1}', b"\xff\xfe\x00"])
def test_a_damaged_draft_does_not_keep_a_sheet_shut(store, folder, draft):
    (folder / "a.md").write_bytes(b"first")
    (folder / ".a.md.unsaved").write_bytes(draft)
    assert store.open("a.md")["draft"] is None


def test_a_new_sheet_brings_its_files_and_replaces_none(store, folder):
    (folder / "ec2_footing.svg").write_text("mine")
    assert store.create("基礎 F1", "ec2_footing") == {"name": "基礎 F1.md", "differing": ["ec2_footing.svg"]}
    assert (folder / "ec2_footing.svg").read_text() == "mine"
    assert store.create("beams/b1.md", "floor_beam_ja")["name"] == "beams/b1.md"
    assert (folder / "beams" / "floor_beams.csv").is_file()
    assert store.listing()["sheets"][-2:] == ["基礎 F1.md", "beams/b1.md"]
    for name in ("基礎 F1", "", "a:b", "nul", ".hidden"):
        with pytest.raises(DeriveError, match=r"already a file|cannot be called"):
            store.create(name, "starter")
