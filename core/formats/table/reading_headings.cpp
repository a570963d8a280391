#include "core/formats/table/reading_headings.h"

#include "core/formats/rows/text.h"
#include "core/qt/qt_values.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>

namespace mesor::table {
namespace {

using Role = ReadingRole;

struct ReadingHeadings {
    Q_DECLARE_TR_FUNCTIONS(ReadingHeadings)
};

/// The headings that stand for one role, as Heading::key has them. They come in three ranks: the clearest, the usual,
/// and those that serve only when there is nothing better.
struct Names {
    std::size_t role;
    const char* name;
    std::array<std::string_view, 3> ranks;
};

constexpr std::array<Names, Role::Count> headingsByRole{{
    {Role::DateAndTime,
     "datetime",
     {"datetime dateandtime datumzeit datumuhrzeit datumunduhrzeit datumundzeit dateheure dateetheure fechahora "
      "fechayhora timedate",
      "timestamp zeitstempel zeitpunkt horodatage marcadetiempo marcatemporal",
      "measuredat recordedat takenat measured recorded taken when dt ts unix epoch"}},
    {Role::Date, "date", {"date datum fecha", "", "day tag jour"}},
    {Role::Time,
     "time",
     {"time", "timeofday clock clocktime uhrzeit zeit heure horaire hora", "hour hhmm temps tiempo"}},
    {Role::HalfOfDay, "am_pm", {"ampm", "meridiem"}},
    {Role::Systolic,
     "systolic",
     {"systolic", "sys sbp syst systole systolisch systolischer systolique sistolica sistolico sistole sis pas tas",
      "sbd sap psys"}},
    {Role::Diastolic,
     "diastolic",
     {"diastolic", "dia dbp diast dias diastole diastolisch diastolischer diastolique diastolica diastolico pad tad",
      "dbd dap pdia"}},
    {Role::BothPressures,
     "both_pressures",
     {"sysdia sbpdbp systolicdiastolic paspad", "bp bloodpressure nibp blutdruck",
      "rr ta pa tension tensionarterielle pressionarterielle tensionarterial presionarterial"}},
    {Role::Map, "map", {"map", "mbp meanarterial mad pam tam mittlerer", "mean mittel moyenne media"}},
    {Role::Pulse,
     "pulse",
     {"pulse",
      "hr heartrate pulserate puls pulsfrequenz herzfrequenz hf pouls frequencecardiaque fc pulso "
      "frecuenciacardiaca pulsaciones",
      "pul pr bpm"}},
    {Role::Augmentation, "augmentation", {"augmentation", "augmentationindex augmentationsindex aix", ""}},
    {Role::Awake, "awake", {"awake", "wake isawake wach eveil eveille despierto vigilia", ""}},
    {Role::Asleep, "asleep", {"asleep", "sleep sleeping schlaf sommeil dormido sueno", ""}},
    {Role::Comment,
     "comment",
     {"comment", "comments kommentar bemerkung bemerkungen commentaire commentaires comentario comentarios",
      "note notes remark remarks notiz notizen remarque remarques nota notas observaciones"}},
    {Role::Error, "error", {"error", "errorcode fehler fehlercode erreur codeerreur codigodeerror", "err"}},
    {Role::Simulated, "simulated", {"simulated", "", ""}},
    {Role::ZoneUnknown, "zone_unknown", {"zoneunknown", "", ""}},
    {Role::Study, "study", {"study", "studyid studyname studie etude estudio", ""}},
    {Role::Id,
     "patient",
     {"patientid patid subjectid participantid idpatient idpaciente patientenid patientcode patientno patientnr "
      "patientnumber patientennummer",
      "patient subject participant proband paciente sujet sujeto pid", "id"}},
    {Role::Visit, "visit", {"visit", "visitno visitnumber visitid besuch visite visita", "session"}},
    {Role::Zone, "zone", {"timezone zeitzone fuseauhoraire zonahoraria", "tz"}},
    {Role::Repeats, "repeats", {"repeats"}},
    {Role::Excluded, "excluded", {"excluded", "ausgeschlossen exclu exclue excluido excluida"}},
    {Role::IrregularBeat,
     "irregular_beat",
     {"irregularheartbeatdetected", "irregularheartbeat ihb unregelmaigerherzschlag unregelmaigerherzschlagerkannt "
                                    "battementsirreguliers latidoirregular"}},
    {Role::Movement, "movement", {"bodymovement", "korperbewegung mouvementducorps movimientocorporal"}},
    {Role::Name, "name", {"patientname patientenname nomdupatient nombredelpaciente", "fullname", "name"}},
    {Role::FamilyName,
     "family_name",
     {"familyname lastname surname nachname familienname nomdefamille apellido apellidos"}},
    {Role::GivenName, "given_name", {"givenname firstname forename vorname prenom"}},
    {Role::BirthDate,
     "birth_date",
     {"birthdate dateofbirth dob birthday geburtsdatum datedenaissance fechadenacimiento", "born geboren"}},
}};

std::optional<Match> lookUp(std::string_view key, std::initializer_list<std::size_t> roles = {}) {
    for (const Names& entry : headingsByRole) {
        if (roles.size() > 0 && std::find(roles.begin(), roles.end(), entry.role) == roles.end()) continue;
        for (int rank = 0; rank < 3; ++rank)
            if (isAmong(key, entry.ranks[rank])) return Match{entry.role, rank};
    }
    return std::nullopt;
}

std::string without(std::string key, std::initializer_list<std::string_view> words) {
    for (const std::string_view word : words)
        if (const std::size_t at = key.find(word); at != key.npos) key.erase(at, word.size());
    return key;
}

/// Tries again without filler words. Each kind of column has its own fillers, so that "pulse pressure" is not taken for
/// the pulse, nor "birth date" for the date.
std::optional<Match> lookUpLoosely(const std::string& key) {
    if (const auto match = lookUp(withoutPressureWords(key), {Role::Systolic, Role::Diastolic, Role::Map}))
        return match;
    if (const auto match = lookUp(without(key, {"bpm", "lpm", "beatspermin", "beatsmin", "1min"}), {Role::Pulse}))
        return match;
    if (key.ends_with("min"))
        if (const auto match = lookUp(key.substr(0, key.size() - 3), {Role::Pulse})) return Match{match->role, 3};
    const std::string when = without(key, {"ofmeasurement", "measurement", "ofreading", "reading", "recording",
                                           "record", "dermessung", "mess", "delamesure", "demesure", "delamedicion",
                                           "demedicion", "local", "utc", "iso", "unix", "epoch"});
    return lookUp(when.ends_with("ms") ? when.substr(0, when.size() - 2) : when,
                  {Role::DateAndTime, Role::Date, Role::Time});
}

std::optional<Match> matchHeading(const Heading& heading) {
    if (heading.key.empty()) return std::nullopt;
    // Only its accent tells the Spanish for "day" from the diastolic pressure.
    if (heading.key == "dia" &&
        (heading.text.find("í") != std::string_view::npos || heading.text.find("Í") != std::string_view::npos))
        return Match{Role::Date, 8};
    auto match = lookUp(heading.key);
    if (!match) {
        match = lookUpLoosely(heading.key);
        if (!match) return std::nullopt;
        match->rank += 1;
    }
    // `SYS` goes before `SYS (central)` and `SYS (kPa)`, and the patient's clock before UTC.
    const bool second = heading.unit == Unit::KPa || heading.key.find("utc") != std::string::npos ||
                        (!heading.note.empty() && heading.note != "local");
    if (second) match->rank += 10;
    return match;
}

} // namespace

bool isOwnExport(const Table& table) {
    constexpr std::array roles{Role::Study, Role::Time,  Role::Systolic,     Role::Diastolic, Role::Map,
                               Role::Pulse, Role::Awake, Role::Augmentation, Role::Error,     Role::Comment};
    return std::all_of(roles.begin(), roles.end(), [&](std::size_t role) {
        return table.heading(table.column(role)).text == headingsByRole[role].name;
    });
}

Vocabulary readingVocabulary(const std::map<QString, QString>& chosen) {
    Vocabulary vocabulary{.roles = Role::Count,
                          .match = matchHeading,
                          .needs = {{"time", {Role::DateAndTime, Role::Date, Role::Time}},
                                    {"systolic", {Role::Systolic, Role::BothPressures}},
                                    {"diastolic", {Role::Diastolic, Role::BothPressures}}},
                          .chosen = chosen,
                          .alternatives = {{Role::Time, Role::DateAndTime},
                                           {Role::BothPressures, Role::Systolic},
                                           {Role::BothPressures, Role::Diastolic},
                                           {Role::Asleep, Role::Awake}}};
    for (const Names& entry : headingsByRole)
        vocabulary.roleNames += QString::fromLatin1(entry.name);
    for (const auto& [key, role] : chosen)
        if (!role.isEmpty() && !vocabulary.roleNames.contains(role))
            refuse(ReadingHeadings::tr("A column cannot be read as \"%1\". The roles are: %2.")
                       .arg(role, vocabulary.roleNames.join(QStringLiteral(", "))));
    return vocabulary;
}

} // namespace mesor::table
