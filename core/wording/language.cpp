#include "core/wording/language.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QStandardPaths>
#include <QTranslator>

#include <list>
#include <mutex>

namespace mesor::wording {

namespace {

// Languages are held by their position in languages(). This one stands for the program's.
constexpr int asTheProgram = -1;

int programsLanguage = 0;
thread_local int threadsLanguage = asTheProgram;

int positionInUse() {
    return threadsLanguage == asTheProgram ? programsLanguage : threadsLanguage;
}

int positionOfLanguage(const QString& language) {
    return std::max(0, static_cast<int>(languages().indexOf(language)));
}

// A user's own translation goes before the one that is built in.
QStringList translationFolders() {
    return QStandardPaths::locateAll(QStandardPaths::GenericDataLocation, "mesor/translations",
                                     QStandardPaths::LocateDirectory)
           << ":/translations";
}

// Qt asks its translators on the thread that wants the text, so this one can answer each thread in its own language.
class ThreadsTranslator : public QTranslator {
public:
    explicit ThreadsTranslator(QObject* parent) : QTranslator(parent), m_catalogues(languages().size()) {}

    QString translate(const char* context, const char* text, const char* comment, int count) const override {
        // The English catalogue holds the plurals, which the sources write as "(s)".
        for (const int position : {positionInUse(), 0})
            for (const QTranslator& file : filesOf(position))
                if (QString found = file.translate(context, text, comment, count); !found.isEmpty()) return found;
        return {};
    }

    [[nodiscard]] bool isEmpty() const override { return false; }

private:
    struct Catalogue {
        std::once_flag loaded;
        std::list<QTranslator> files;
    };

    const std::list<QTranslator>& filesOf(int position) const {
        Catalogue& catalogue = m_catalogues[position];
        std::call_once(catalogue.loaded, [&] {
            const auto add = [&](const QString& name, const QString& folder) {
                const QString path = QString("%1/%2_%3.qm").arg(folder, name, languages().at(position));
                if (!catalogue.files.emplace_back().load(path)) catalogue.files.pop_back();
            };
            for (const QString& folder : translationFolders())
                add("mesor", folder);
            if (position > 0) add("qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
        });
        return catalogue.files;
    }

    mutable std::vector<Catalogue> m_catalogues;
};

} // namespace

QStringList languages() {
    static const QStringList all = [] {
        QStringList found{english};
        for (const QString& folder : translationFolders())
            for (const QString& name : QDir(folder).entryList({"mesor_*.qm"}, QDir::Files, QDir::Name))
                found << name.section('_', 1).chopped(3);
        found.removeDuplicates();
        return found;
    }();
    return all;
}

QString nameOfLanguage(const QString& language) {
    return language == english ? QStringLiteral("English") : QLocale(language).nativeLanguageName();
}

QString bestLanguage(const QStringList& wanted) {
    for (QString each : wanted)
        for (const QString& name : {each.replace('-', '_'), each.section('_', 0, 0)})
            if (languages().contains(name)) return name;
    return english;
}

void useLanguage(const QString& language) {
    QCoreApplication* application = QCoreApplication::instance();
    if (!application->findChild<QTranslator*>())
        QCoreApplication::installTranslator(new ThreadsTranslator(application));
    programsLanguage = positionOfLanguage(language);
}

QString languageInUse() {
    return positionInUse() == 0 ? english : languages().at(positionInUse());
}

InLanguage::InLanguage(const QString& language)
    : m_before(std::exchange(threadsLanguage, positionOfLanguage(language))) {}

InLanguage::~InLanguage() {
    threadsLanguage = m_before;
}

} // namespace mesor::wording
