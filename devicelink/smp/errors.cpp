#include "devicelink/smp/errors.h"

#include "devicelink/smp/packet.h"

#include <QCoreApplication>

namespace mesor::link::smp {
namespace {

struct SmpErrors {
    Q_DECLARE_TR_FUNCTIONS(SmpErrors)
};

struct Name {
    int group;
    int code;
    const char* text;
};

constexpr int general = -1;
constexpr Name names[] = {
    {general, 1, QT_TRANSLATE_NOOP("SmpErrors", "an unknown error")},
    {general, 2, QT_TRANSLATE_NOOP("SmpErrors", "out of memory")},
    {general, 3, QT_TRANSLATE_NOOP("SmpErrors", "bad input")},
    {general, 4, QT_TRANSLATE_NOOP("SmpErrors", "timed out")},
    {general, 5, QT_TRANSLATE_NOOP("SmpErrors", "no such entry")},
    {general, 6, QT_TRANSLATE_NOOP("SmpErrors", "not possible in its present state")},
    {general, 7, QT_TRANSLATE_NOOP("SmpErrors", "the reply is too large")},
    {general, 8, QT_TRANSLATE_NOOP("SmpErrors", "not supported")},
    {general, 9, QT_TRANSLATE_NOOP("SmpErrors", "corrupt data")},
    {general, 10, QT_TRANSLATE_NOOP("SmpErrors", "busy")},
    {general, 11, QT_TRANSLATE_NOOP("SmpErrors", "access denied")},
    {general, 12, QT_TRANSLATE_NOOP("SmpErrors", "the protocol version is too old")},
    {general, 13, QT_TRANSLATE_NOOP("SmpErrors", "the protocol version is too new")},
    {osGroup, 2, QT_TRANSLATE_NOOP("SmpErrors", "bad format")},
    {osGroup, 4, QT_TRANSLATE_NOOP("SmpErrors", "its clock is not set")},
    {osGroup, 5, QT_TRANSLATE_NOOP("SmpErrors", "its clock has failed")},
    {imageGroup, 3, QT_TRANSLATE_NOOP("SmpErrors", "no image")},
    {imageGroup, 8, QT_TRANSLATE_NOOP("SmpErrors", "no image has that hash")},
    {imageGroup, 9, QT_TRANSLATE_NOOP("SmpErrors", "no free slot")},
    {imageGroup, 10, QT_TRANSLATE_NOOP("SmpErrors", "the flash cannot be opened")},
    {imageGroup, 11, QT_TRANSLATE_NOOP("SmpErrors", "the flash cannot be read")},
    {imageGroup, 12, QT_TRANSLATE_NOOP("SmpErrors", "the flash cannot be written")},
    {imageGroup, 13, QT_TRANSLATE_NOOP("SmpErrors", "the flash cannot be erased")},
    {imageGroup, 14, QT_TRANSLATE_NOOP("SmpErrors", "no such slot")},
    {imageGroup, 20, QT_TRANSLATE_NOOP("SmpErrors", "bad offset")},
    {imageGroup, 21, QT_TRANSLATE_NOOP("SmpErrors", "bad length")},
    {imageGroup, 22, QT_TRANSLATE_NOOP("SmpErrors", "the image header is cut short")},
    {imageGroup, 23, QT_TRANSLATE_NOOP("SmpErrors", "not a firmware image")},
    {imageGroup, 24, QT_TRANSLATE_NOOP("SmpErrors", "bad hash")},
    {imageGroup, 25, QT_TRANSLATE_NOOP("SmpErrors", "the image is for another address")},
    {imageGroup, 27, QT_TRANSLATE_NOOP("SmpErrors", "the running version is newer")},
    {imageGroup, 28, QT_TRANSLATE_NOOP("SmpErrors", "an image is already pending")},
    {imageGroup, 29, QT_TRANSLATE_NOOP("SmpErrors", "bad vector table")},
    {imageGroup, 30, QT_TRANSLATE_NOOP("SmpErrors", "the image is too large")},
    {imageGroup, 31, QT_TRANSLATE_NOOP("SmpErrors", "more data than announced")},
    {imageGroup, 32, QT_TRANSLATE_NOOP("SmpErrors", "confirming is denied")},
    {imageGroup, 33, QT_TRANSLATE_NOOP("SmpErrors", "that image is already running")},
    {fileGroup, 2, QT_TRANSLATE_NOOP("SmpErrors", "bad file name")},
    {fileGroup, 3, QT_TRANSLATE_NOOP("SmpErrors", "no such file")},
    {fileGroup, 5, QT_TRANSLATE_NOOP("SmpErrors", "the file cannot be opened")},
    {fileGroup, 7, QT_TRANSLATE_NOOP("SmpErrors", "the file cannot be read")},
    {fileGroup, 11, QT_TRANSLATE_NOOP("SmpErrors", "bad offset")},
    {fileGroup, 12, QT_TRANSLATE_NOOP("SmpErrors", "the offset is past the end")},
    {fileGroup, 13, QT_TRANSLATE_NOOP("SmpErrors", "unknown kind of hash")},
    {fileGroup, 14, QT_TRANSLATE_NOOP("SmpErrors", "the storage is not mounted")},
    {fileGroup, 15, QT_TRANSLATE_NOOP("SmpErrors", "the files are read-only")},
    {fileGroup, 16, QT_TRANSLATE_NOOP("SmpErrors", "the file is empty")},
    {studyGroup, 2, QT_TRANSLATE_NOOP("SmpErrors", "it holds another study")},
    {studyGroup, 3, QT_TRANSLATE_NOOP("SmpErrors", "its study was never downloaded")},
    {studyGroup, 4, QT_TRANSLATE_NOOP("SmpErrors", "it is still recording")},
    {studyGroup, 5, QT_TRANSLATE_NOOP("SmpErrors", "the schedule is not possible")},
    {studyGroup, 6, QT_TRANSLATE_NOOP("SmpErrors", "its cuff is in use")},
    {studyGroup, 7, QT_TRANSLATE_NOOP("SmpErrors", "that is beyond its limits")},
};

qint64 generalCode(const Error& error) {
    if (!error.group) return error.code;
    if (error == error::noFile) return error::noEntry.code;
    if (error == error::noFreeSlot || error == error::notNewer ||
        (error.group == studyGroup && error != error::badPlan))
        return error::badState.code;
    return error::badInput.code;
}

} // namespace

std::optional<Error> errorIn(const QCborMap& reply) {
    const QCborValue grouped = reply["err"];
    if (grouped["rc"].isDouble() || reply["rc"].isDouble()) return error::unknown;
    if (const qint64 code = integerOr(grouped["rc"], 0); code != 0) return Error{integerOr(grouped["group"], 0), code};
    if (const qint64 code = integerOr(reply["rc"], 0); code != 0) return Error{{}, code};
    return std::nullopt;
}

QCborMap errorReply(const Error& error, int version) {
    if (version == 1 || !error.group) return {{"rc", generalCode(error)}};
    return {{"err", QCborMap{{"group", *error.group}, {"rc", error.code}}}};
}

QString describe(const Error& error) {
    QString words = SmpErrors::tr("an error that Mesor does not know");
    for (const Name& name : names)
        if (name.group == error.group.value_or(general) && name.code == error.code) words = SmpErrors::tr(name.text);
    if (!error.group) return SmpErrors::tr("%1 (code %2)").arg(words).arg(error.code);
    return SmpErrors::tr("%1 (group %2, code %3)").arg(words).arg(*error.group).arg(error.code);
}

} // namespace mesor::link::smp
