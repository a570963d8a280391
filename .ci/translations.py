"""Compares the catalogues in resources/translations with the texts that lupdate finds. Run it by translations.sh."""

import argparse
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree
from xml.sax.saxutils import escape

CATALOGUES = Path("resources/translations")
SOURCE_FOLDERS = ("app", "core", "db", "devicelink", "ui")
LUPDATE = "/usr/lib/qt6/bin/lupdate"
# The terminal stays English.
TERMINAL_CONTEXT = "Cli"
TERMINAL_FOLDER = "devicelink/virtual"
# English and German both have a singular and a plural. A language with other forms needs its own number.
PLURAL_FORMS = 2


class Text(NamedTuple):
    context: str
    source: str
    comment: str
    counted: bool

    def __str__(self) -> str:
        return f'{self.context}: "{self.source}"'


class Translation(NamedTuple):
    forms: list[str]
    finished: bool


Catalogue = dict[Text, Translation]


def read(path: Path) -> Catalogue:
    catalogue: Catalogue = {}
    for context in ElementTree.parse(path).iterfind("context"):
        for message in context.iterfind("message"):
            text = Text(context.findtext("name", ""), message.findtext("source", ""), message.findtext("comment", ""),
                        message.get("numerus") == "yes")
            forms = message.findall("translation/numerusform" if text.counted else "translation")
            catalogue[text] = Translation([form.text or "" for form in forms],
                                          message.find("translation[@type]") is None)
    return catalogue


def write(path: Path, language: str, catalogue: Catalogue) -> None:
    """Sorts the texts and gives no locations, so that moving code changes nothing here."""
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>",
             f'<TS version="2.1" language="{language}" sourcelanguage="en">']
    for context in sorted({text.context for text in catalogue}):
        lines += ["<context>", f"    <name>{context}</name>"]
        for text in sorted(each for each in catalogue if each.context == context):
            forms, finished = catalogue[text]
            words = "".join(f"<numerusform>{escape(form)}</numerusform>" if text.counted else escape(form)
                            for form in forms)
            state = "" if finished or not any(forms) else ' type="unfinished"'
            lines += ['    <message numerus="yes">' if text.counted else "    <message>",
                      f"        <source>{escape(text.source)}</source>"]
            if text.comment:
                lines.append(f"        <comment>{escape(text.comment)}</comment>")
            lines += [f"        <translation{state}>{words}</translation>", "    </message>"]
        lines.append("</context>")
    path.write_text("\n".join(lines + ["</TS>", ""]), encoding="utf-8")


def texts_in_sources() -> tuple[set[Text], list[str]]:
    """Returns the texts under the contexts that they have at run time, and what is wrong with their extraction."""
    files = sorted(str(path) for folder in SOURCE_FOLDERS for path in Path(folder).rglob("*")
                   if path.suffix in (".cpp", ".h") and not path.is_relative_to(TERMINAL_FOLDER))
    with tempfile.TemporaryDirectory() as folder:
        found = Path(folder, "found.ts")
        run = subprocess.run([LUPDATE, "-silent", "-I", ".", *files, "-ts", str(found)],
                             capture_output=True, text=True, check=True)
        texts = {text for text in read(found) if text.context != TERMINAL_CONTEXT}
    # lupdate takes a return type such as std::optional for the function's class, and warns that it does not know it.
    # That is mostly harmless, and where it does lead to a wrong context, the comparison below finds it.
    faults = [line for line in run.stderr.splitlines() if "Qualifying with unknown namespace/class" not in line]

    code = "\n".join(Path(file).read_text(encoding="utf-8") for file in files)
    declared = dict(re.findall(r"struct (\w+) \{\s*Q_DECLARE_TR_FUNCTIONS\((\w+)\)", code))
    named = set(re.findall(r'(?:Q_DECLARE_TR_FUNCTIONS\(|(?:translate|QT_TRANSLATE_NOOP)\(\s*")(\w+)', code))
    objects = set(re.findall(r"class (\w+)[^;{]*\{\s*Q_OBJECT", code))
    texts = {text if text.context in named else text._replace(context=declared.get(text.context, text.context))
             for text in texts}
    for context in sorted({text.context for text in texts} - named):
        if not (context.startswith("mesor::") and context.split("::")[-1] in objects):
            faults.append(f"lupdate sees the context {context}, which nothing has at run time")
    return texts, faults


def placeholders(words: str) -> set[str]:
    return set(re.findall(r"%L?(?:\d+|[np])", words))


def faults_of_translation(text: Text, translation: Translation) -> Iterator[str]:
    forms = translation.forms
    if not translation.finished or not any(forms):
        yield "not translated"
        return
    if text.counted and (len(forms) != PLURAL_FORMS or not all(forms) or any("(s)" in form for form in forms)):
        yield "a plural form is missing"
        return
    for position, form in enumerate(forms):
        # A singular may spell its number out.
        optional = {"%n"} if text.counted and position == 0 else set()
        wanted, given = placeholders(text.source), placeholders(form)
        for lost in sorted(wanted - given - optional):
            yield f"{lost} is lost"
        for extra in sorted(given - wanted):
            yield f"{extra} is not in the source"
        if form.count("&") != text.source.count("&"):
            yield "a mnemonic is lost or added"
        if re.fullmatch(r"((Ctrl|Alt|Shift)\+)+\w+", text.source) and form != text.source:
            yield "a shortcut is changed; Qt translates the names of keys itself"


def faults_of_catalogue(catalogue: Catalogue, wanted: set[Text]) -> Iterator[str]:
    for text in sorted(wanted | catalogue.keys()):
        if text not in wanted:
            yield f"{text}: no longer in the sources"
        else:
            for fault in faults_of_translation(text, catalogue.get(text, Translation([], False))):
                yield f"{text}: {fault}"


def main() -> int:
    parser = argparse.ArgumentParser(prog=".ci/translations.sh")
    parser.add_argument("--update", action="store_true", help="add new texts, and drop those that are gone")
    update = parser.parse_args().update

    texts, faults = texts_in_sources()
    faults += [f"{text}: %n needs the count as an argument of tr()"
               for text in sorted(texts) if "%n" in text.source and not text.counted]
    for path in sorted(CATALOGUES.glob("mesor_*.ts")):
        language = path.stem.removeprefix("mesor_")
        # The sources are English, so that catalogue holds only the plurals.
        wanted = {text for text in texts if text.counted or language != "en"}
        catalogue = read(path)
        if update:
            catalogue = {text: catalogue.get(text, Translation([""] * (PLURAL_FORMS if text.counted else 1), False))
                         for text in wanted}
            write(path, language, catalogue)
        faults += [f"{path}: {fault}" for fault in faults_of_catalogue(catalogue, wanted)]
    for fault in faults:
        print(fault, file=sys.stderr)
    if not faults:
        print(f"All {len(texts)} texts are translated.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
