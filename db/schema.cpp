#include "db/schema.h"

namespace mesor::db {
namespace {

// Times are seconds since 1970: `_wall` on the patient's clock, `_utc` in UTC. Flags are 0 or 1. Documents are JSON.
Migration firstVersion() {
    return {
        R"(CREATE TABLE mesor_versions (
            version INTEGER PRIMARY KEY,
            program TEXT NOT NULL))",
        R"(CREATE TABLE patients (
            id {id},
            code TEXT NOT NULL UNIQUE,
            family_name TEXT NOT NULL,
            given_name TEXT NOT NULL,
            birth_date TEXT,
            sex TEXT NOT NULL,
            own_limits TEXT,
            search_text TEXT NOT NULL,
            revision INTEGER NOT NULL))",
        R"(CREATE TABLE sources (
            id {id},
            sha256 TEXT NOT NULL UNIQUE,
            content {blob} NOT NULL))",
        R"(CREATE TABLE studies (
            id {id},
            patient_id BIGINT NOT NULL REFERENCES patients (id),
            source_id BIGINT NOT NULL REFERENCES sources (id),
            source_name TEXT NOT NULL,
            name TEXT NOT NULL,
            fingerprint TEXT NOT NULL,
            start_wall BIGINT NOT NULL,
            start_offset INTEGER,
            sleep_times TEXT NOT NULL,
            repeats INTEGER NOT NULL,
            simulated INTEGER NOT NULL,
            state TEXT NOT NULL,
            stored_utc BIGINT NOT NULL))",
        "CREATE INDEX studies_by_patient ON studies (patient_id, start_wall)",
        "CREATE INDEX studies_by_fingerprint ON studies (fingerprint)",
        "CREATE INDEX studies_by_start ON studies (start_wall, id)",
        "CREATE INDEX studies_by_state ON studies (state, start_wall, id)",
        R"(CREATE TABLE readings (
            study_id BIGINT NOT NULL REFERENCES studies (id),
            number INTEGER NOT NULL,
            time_wall BIGINT NOT NULL,
            utc_offset INTEGER,
            systolic DOUBLE PRECISION,
            diastolic DOUBLE PRECISION,
            map DOUBLE PRECISION,
            pulse DOUBLE PRECISION,
            augmentation DOUBLE PRECISION,
            awake INTEGER,
            error TEXT NOT NULL,
            comment TEXT NOT NULL,
            PRIMARY KEY (study_id, number)))",
        R"(CREATE TABLE edits (
            study_id BIGINT NOT NULL REFERENCES studies (id),
            revision INTEGER NOT NULL,
            recorded_utc BIGINT NOT NULL,
            author TEXT NOT NULL,
            action TEXT NOT NULL,
            review TEXT NOT NULL,
            PRIMARY KEY (study_id, revision)))",
        R"(CREATE TABLE comments (
            study_id BIGINT NOT NULL REFERENCES studies (id),
            from_revision INTEGER NOT NULL,
            until_revision INTEGER,
            number INTEGER NOT NULL,
            time_wall BIGINT,
            body TEXT NOT NULL,
            PRIMARY KEY (study_id, from_revision, number)))",
        R"(CREATE TABLE results (
            study_id BIGINT PRIMARY KEY REFERENCES studies (id),
            engine_version TEXT NOT NULL,
            valid INTEGER NOT NULL,
            outcome TEXT NOT NULL,
            systolic DOUBLE PRECISION,
            diastolic DOUBLE PRECISION,
            document TEXT NOT NULL))",
        R"(CREATE TABLE bands (
            name TEXT PRIMARY KEY,
            document TEXT NOT NULL))",
        R"(CREATE TABLE guidelines (
            name TEXT PRIMARY KEY,
            document TEXT NOT NULL))",
        R"(CREATE TABLE settings (
            name TEXT PRIMARY KEY,
            value TEXT NOT NULL))",
    };
}

// What the engine made of each reading's signals. The signals themselves are in the study's source.
Migration replays() {
    return {R"(CREATE TABLE replays (
        study_id BIGINT NOT NULL REFERENCES studies (id),
        number INTEGER NOT NULL,
        systolic DOUBLE PRECISION,
        diastolic DOUBLE PRECISION,
        map DOUBLE PRECISION,
        pulse DOUBLE PRECISION,
        augmentation DOUBLE PRECISION,
        method TEXT,
        declined TEXT,
        flags TEXT NOT NULL,
        engine_version TEXT NOT NULL,
        PRIMARY KEY (study_id, number)))"};
}

Migration units() {
    return {
        R"(CREATE TABLE fittings (
            token TEXT PRIMARY KEY,
            patient_id BIGINT NOT NULL REFERENCES patients (id),
            unit_serial TEXT NOT NULL,
            simulated INTEGER NOT NULL,
            start_wall BIGINT NOT NULL,
            worn INTEGER NOT NULL))",         "CREATE INDEX fittings_by_worn ON fittings (worn, patient_id)",
        R"(CREATE TABLE downloads (
            study_id BIGINT NOT NULL REFERENCES studies (id),
            unit_serial TEXT NOT NULL,
            unit_study TEXT NOT NULL,
            unit_model TEXT NOT NULL,
            firmware_version TEXT NOT NULL,
            downloaded_utc BIGINT NOT NULL,
            clock_drift_s BIGINT))",        "CREATE INDEX downloads_by_unit ON downloads (unit_serial, unit_study)",
        R"(CREATE TABLE firmware_updates (
            id {id},
            unit_serial TEXT NOT NULL,
            time_utc BIGINT NOT NULL,
            from_version TEXT NOT NULL,
            to_version TEXT NOT NULL,
            signer TEXT NOT NULL,
            problem TEXT NOT NULL))",
        R"(CREATE TABLE trusted_keys (
            pem TEXT PRIMARY KEY,
            name TEXT NOT NULL))",
    };
}

Migration clinic() {
    return {
        "ALTER TABLE studies ADD COLUMN healthy INTEGER NOT NULL DEFAULT 0",
        "CREATE INDEX studies_by_source ON studies (source_id)",
        R"(CREATE TABLE signatures (
            study_id BIGINT NOT NULL REFERENCES studies (id),
            amendment INTEGER NOT NULL,
            signer TEXT NOT NULL,
            signed_utc BIGINT NOT NULL,
            reason TEXT NOT NULL,
            engine_version TEXT NOT NULL,
            patient_id BIGINT NOT NULL REFERENCES patients (id),
            patient TEXT NOT NULL,
            revision INTEGER NOT NULL,
            basis TEXT NOT NULL,
            findings TEXT NOT NULL,
            result TEXT NOT NULL,
            pdf_sha256 TEXT NOT NULL,
            pdf {blob} NOT NULL,
            PRIMARY KEY (study_id, amendment)))",
        R"(CREATE TABLE phrases (
            id {id},
            body TEXT NOT NULL))",
        R"(CREATE TABLE accounts (
            name TEXT PRIMARY KEY,
            full_name TEXT NOT NULL,
            role TEXT NOT NULL,
            enabled INTEGER NOT NULL,
            password_hash TEXT NOT NULL))",
        R"(CREATE TABLE sign_in_failures (
            name_key TEXT PRIMARY KEY,
            failures INTEGER NOT NULL,
            latest_utc BIGINT NOT NULL))",
        R"(CREATE TABLE audit (
            id {id},
            time_utc BIGINT NOT NULL,
            actor TEXT NOT NULL,
            action TEXT NOT NULL,
            patient_id BIGINT,
            study_id BIGINT,
            detail TEXT NOT NULL))",
        "{sqlite}CREATE TRIGGER audit_is_not_changed BEFORE UPDATE ON audit BEGIN SELECT RAISE(ABORT, 'append-only'); END",
        "{sqlite}CREATE TRIGGER audit_is_not_cut BEFORE DELETE ON audit BEGIN SELECT RAISE(ABORT, 'append-only'); END",
        "{sqlite}CREATE TRIGGER signatures_stay BEFORE UPDATE ON signatures BEGIN SELECT RAISE(ABORT, 'append-only'); END",
        "{postgresql}CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE ''append-only''; END'",
        "{postgresql}CREATE TRIGGER audit_stays BEFORE UPDATE OR DELETE OR TRUNCATE ON audit EXECUTE FUNCTION refuse_change()",
        "{postgresql}CREATE TRIGGER signatures_stay BEFORE UPDATE ON signatures EXECUTE FUNCTION refuse_change()",
    };
}

Migration interpretation() {
    return {
        "ALTER TABLE studies ADD COLUMN origin TEXT NOT NULL DEFAULT '{}'",
        "ALTER TABLE results ADD COLUMN headline TEXT NOT NULL DEFAULT ''",
        "ALTER TABLE results ADD COLUMN urgent INTEGER NOT NULL DEFAULT 0",
        "ALTER TABLE results ADD COLUMN provisional INTEGER NOT NULL DEFAULT 0",
        "ALTER TABLE results ADD COLUMN findings TEXT NOT NULL DEFAULT ''",
        "ALTER TABLE results ADD COLUMN cautions TEXT NOT NULL DEFAULT ''",
        "CREATE INDEX results_that_are_urgent ON results (study_id) WHERE urgent = 1",
        "ALTER TABLE signatures ADD COLUMN acknowledged TEXT NOT NULL DEFAULT ''",
        // Results cannot be worked out again in SQL. Every study is listed here, and upgradeStudies() works through the
        // list when the records are opened.
        "CREATE TABLE studies_to_upgrade (study_id BIGINT PRIMARY KEY)",
        "INSERT INTO studies_to_upgrade SELECT id FROM studies",
    };
}

Migration listings() {
    return {
        R"(CREATE TABLE listings (
            study_id BIGINT PRIMARY KEY REFERENCES studies (id),
            gravity INTEGER NOT NULL,
            systolic DOUBLE PRECISION,
            mean TEXT NOT NULL,
            period TEXT NOT NULL,
            badges TEXT NOT NULL))",
        // upgradeStudies() works through this list when the records are opened.
        "CREATE TABLE studies_to_list (study_id BIGINT PRIMARY KEY)",
        "INSERT INTO studies_to_list SELECT id FROM studies",
        "ALTER TABLE studies ADD COLUMN printing TEXT NOT NULL DEFAULT 'not-wanted'",
        "CREATE INDEX studies_by_stage ON studies (patient_id, state, printing)",
        R"(CREATE TABLE signed_lengths (
            study_id BIGINT NOT NULL REFERENCES studies (id),
            amendment INTEGER NOT NULL,
            report_length TEXT NOT NULL,
            pdf_sha256 TEXT NOT NULL,
            pdf {blob} NOT NULL,
            PRIMARY KEY (study_id, amendment, report_length)))",
        "{sqlite}CREATE TRIGGER signed_lengths_stay BEFORE UPDATE ON signed_lengths BEGIN SELECT RAISE(ABORT, 'append-only'); END",
        "{postgresql}CREATE TRIGGER signed_lengths_stay BEFORE UPDATE ON signed_lengths EXECUTE FUNCTION refuse_change()",
        // The search text now starts with the name, to sort by, and has no apostrophes. An acute accent that stood for
        // one had become a space.
        "UPDATE patients SET search_text = LTRIM(SUBSTR(search_text, LENGTH(code) + 2) || ' ' || search_text)",
        "UPDATE patients SET search_text = search_text || ' ' || REPLACE(search_text, ' ', '') WHERE family_name || given_name LIKE '%´%'",
        "UPDATE patients SET search_text = REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(search_text, '''', ''), '’', ''), '‘', ''), '`', ''), 'ʼ', ''), 'ʻ', '')",
        "CREATE INDEX patients_by_name ON patients (search_text)",
    };
}

Migration identities() {
    return {
        "ALTER TABLE patients ADD COLUMN code_key TEXT NOT NULL DEFAULT ''",
        "UPDATE patients SET code_key = LOWER(code)",
        "CREATE INDEX patients_by_code_key ON patients (code_key)",
        "CREATE INDEX studies_by_progress ON studies (state, printing, start_wall, id)",
        "CREATE INDEX patients_by_birth ON patients (birth_date)",
        // A patient who was merged into another keeps their row, since signatures and the audit trail refer to it.
        "ALTER TABLE patients ADD COLUMN merged_into BIGINT",
        "CREATE INDEX patients_merged ON patients (merged_into) WHERE merged_into IS NOT NULL",
        "CREATE INDEX signatures_by_patient ON signatures (patient_id)",
        "ALTER TABLE fittings ADD COLUMN unit_model TEXT NOT NULL DEFAULT ''",
        "ALTER TABLE fittings ADD COLUMN schedule TEXT",
        "ALTER TABLE fittings ADD COLUMN notes TEXT NOT NULL DEFAULT '{}'",
        "ALTER TABLE fittings ADD COLUMN cancelled INTEGER NOT NULL DEFAULT 0",
        "CREATE INDEX fittings_by_patient ON fittings (patient_id)",
        "ALTER TABLE downloads ADD COLUMN awaits_signals INTEGER NOT NULL DEFAULT 0",
        "CREATE INDEX downloads_awaiting ON downloads (study_id) WHERE awaits_signals = 1",
        "CREATE INDEX downloads_by_study ON downloads (study_id)",
        "ALTER TABLE comments ADD COLUMN kind TEXT NOT NULL DEFAULT 'note'",
        "ALTER TABLE accounts ADD COLUMN second_role TEXT",
        R"(CREATE TABLE earlier_files (
            study_id BIGINT NOT NULL REFERENCES studies (id),
            source_id BIGINT NOT NULL REFERENCES sources (id),
            PRIMARY KEY (study_id, source_id)))",
        "CREATE INDEX earlier_files_by_source ON earlier_files (source_id)",
        // Until now a workbook was kept whole, whatever its other sheets held. Erasing looks through these.
        "CREATE TABLE old_workbooks (source_id BIGINT PRIMARY KEY)",
        "{sqlite}INSERT INTO old_workbooks SELECT id FROM sources WHERE SUBSTR(content, 1, 2) = X'504B'",
        "{postgresql}INSERT INTO old_workbooks SELECT id FROM sources WHERE SUBSTR(content, 1, 2) = 'PK'",
    };
}

Migration inboxAndIndices() {
    return {
        // A file that was filed or dismissed keeps only its hash, so that it is not taken again.
        R"(CREATE TABLE inbox (
            id {id},
            sha256 TEXT NOT NULL UNIQUE,
            arrived_utc BIGINT NOT NULL,
            waiting INTEGER NOT NULL,
            urgent INTEGER NOT NULL DEFAULT 0,
            name TEXT NOT NULL DEFAULT '',
            question TEXT NOT NULL DEFAULT '',
            named TEXT NOT NULL DEFAULT '',
            content {blob}))",
        "CREATE INDEX inbox_waiting ON inbox (id) WHERE waiting = 1",
        "ALTER TABLE replays ADD COLUMN hold TEXT",
        // Until now every augmentation index was called brachial. upgradeStudies() reads these studies' files again.
        "CREATE TABLE studies_with_an_index (study_id BIGINT PRIMARY KEY)",
        "INSERT INTO studies_with_an_index SELECT DISTINCT study_id FROM readings WHERE augmentation IS NOT NULL",
    };
}

// A unit's key is its serial number, or for one that tells none, "port:" and its port's identity.
Migration knownUnits() {
    return {
        R"(CREATE TABLE units (
            unit_key TEXT PRIMARY KEY,
            serial TEXT NOT NULL,
            first_met_wall BIGINT NOT NULL,
            model TEXT NOT NULL DEFAULT '',
            simulated INTEGER NOT NULL DEFAULT 0,
            retired INTEGER NOT NULL DEFAULT 0,
            seen_utc BIGINT,
            port TEXT NOT NULL DEFAULT '',
            driver TEXT NOT NULL DEFAULT '',
            firmware TEXT NOT NULL DEFAULT '',
            in_recovery INTEGER NOT NULL DEFAULT 0,
            battery_percent INTEGER,
            clock_drift_s BIGINT))",
        R"(CREATE TABLE unit_checks (
            id {id},
            unit_key TEXT NOT NULL,
            time_wall BIGINT NOT NULL,
            document TEXT NOT NULL))",
        "ALTER TABLE firmware_updates ADD COLUMN outcome TEXT NOT NULL DEFAULT 'not-known'",
        "ALTER TABLE firmware_updates ADD COLUMN running TEXT NOT NULL DEFAULT ''",
        "ALTER TABLE firmware_updates ADD COLUMN image_hash TEXT NOT NULL DEFAULT ''",
        "ALTER TABLE firmware_updates ADD COLUMN boot_mode TEXT NOT NULL DEFAULT 'swap'",
        "ALTER TABLE firmware_updates ADD COLUMN actor TEXT NOT NULL DEFAULT ''",
        "ALTER TABLE firmware_updates ADD COLUMN settled_utc BIGINT",
        // Any other failure may have left the new image to start later. It is settled when the unit is next seen.
        "UPDATE firmware_updates SET outcome = 'updated', running = to_version WHERE problem = ''",
        "UPDATE firmware_updates SET outcome = 'not-begun', running = from_version WHERE problem LIKE '%The unit was not changed.%'",
        R"(CREATE TEMPORARY TABLE sightings AS
            SELECT unit_serial AS serial, downloaded_utc AS seen, unit_model AS model, firmware_version AS firmware, clock_drift_s AS drift, s.simulated
                FROM downloads JOIN studies s ON s.id = study_id WHERE unit_serial <> ''
            UNION ALL SELECT unit_serial, start_wall, unit_model, '', NULL, simulated FROM fittings WHERE unit_serial <> ''
            UNION ALL SELECT unit_serial, time_utc, '', running, NULL, 0 FROM firmware_updates)",
        R"(INSERT INTO units (unit_key, serial, first_met_wall, model, simulated, seen_utc)
            SELECT serial, serial, MIN(seen), MAX(model), MAX(simulated), MAX(CASE WHEN firmware <> '' THEN seen END) FROM sightings GROUP BY serial)",
        R"(UPDATE units SET
            firmware = COALESCE((SELECT MAX(firmware) FROM sightings s WHERE s.serial = unit_key AND seen = seen_utc), ''),
            clock_drift_s = (SELECT MAX(drift) FROM sightings s WHERE s.serial = unit_key AND seen = seen_utc))",
        "DROP TABLE sightings",
        // What the worklist shows of a study in another language than English. It is made when it is first shown.
        R"(CREATE TABLE translated_listings (
            study_id BIGINT NOT NULL REFERENCES studies (id),
            language TEXT NOT NULL,
            period TEXT NOT NULL,
            badges TEXT NOT NULL,
            PRIMARY KEY (study_id, language)))",
        // A unit's history is read from the audit trail.
        "CREATE INDEX audit_of_units ON audit (detail) WHERE action IN ('prepared', 'cancelled', 'measured', 'downloaded', 'cleared', 'retired', 'put back in use')",
    };
}

Migration ordersAndOutbox() {
    return {
        // A cancellation that comes before its order has no patient.
        R"(CREATE TABLE orders (
            id {id},
            number TEXT NOT NULL,
            issuer TEXT NOT NULL,
            patient_id BIGINT REFERENCES patients (id),
            placed_wall BIGINT NOT NULL,
            cancelled INTEGER NOT NULL,
            fitting TEXT NOT NULL DEFAULT '',
            study_id BIGINT REFERENCES studies (id),
            document TEXT NOT NULL,
            UNIQUE (number, issuer)))",
        "CREATE INDEX orders_by_study ON orders (study_id)",
        "CREATE INDEX orders_by_patient ON orders (patient_id)",
        R"(CREATE TABLE practice_requests (
            id {id},
            patient_id BIGINT NOT NULL REFERENCES patients (id),
            study_id BIGINT REFERENCES studies (id),
            for_examination INTEGER NOT NULL,
            folder TEXT NOT NULL,
            practice_system TEXT NOT NULL,
            device TEXT NOT NULL,
            character_set INTEGER NOT NULL))",
        "CREATE INDEX practice_requests_by_patient ON practice_requests (patient_id)",
        // under_another_patient is 1 while a person has yet to deal with that, and 2 afterwards. order_id is 0 for
        // none.
        R"(CREATE TABLE outbox (
            id {id},
            study_id BIGINT NOT NULL REFERENCES studies (id),
            amendment INTEGER NOT NULL,
            patient_id BIGINT NOT NULL REFERENCES patients (id),
            patient_code TEXT NOT NULL,
            order_id BIGINT NOT NULL,
            identifier TEXT NOT NULL,
            language TEXT NOT NULL,
            state TEXT NOT NULL,
            attempts INTEGER NOT NULL,
            queued_utc BIGINT NOT NULL,
            next_try_utc BIGINT NOT NULL,
            reason TEXT NOT NULL,
            under_another_patient INTEGER NOT NULL,
            UNIQUE (study_id, amendment)))",
        "CREATE INDEX outbox_by_state ON outbox (state, under_another_patient)",
    };
}

} // namespace

const std::vector<Migration>& migrations() {
    static const std::vector<Migration> all{firstVersion(), replays(),         units(),
                                            clinic(),       interpretation(),  listings(),
                                            identities(),   inboxAndIndices(), knownUnits() + ordersAndOutbox()};
    return all;
}

QStringList tablesInOrder() {
    QStringList tables;
    for (const Migration& migration : migrations())
        for (const QString& statement : migration)
            if (statement.startsWith("CREATE TABLE ")) tables << statement.section(' ', 2, 2);
    tables.removeOne("mesor_versions");
    return tables;
}

} // namespace mesor::db
