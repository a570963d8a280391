<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>AccountFlows</name>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Change…</source>
        <translation>Ä&amp;ndern…</translation>
    </message>
    <message>
        <source>&amp;Full name, for reports</source>
        <translation>&amp;Voller Name, für Berichte</translation>
    </message>
    <message>
        <source>&amp;Idle lock…</source>
        <translation>&amp;Sperrzeit…</translation>
    </message>
    <message>
        <source>&amp;May sign in</source>
        <translation>&amp;Darf sich anmelden</translation>
    </message>
    <message>
        <source>&amp;Minutes without input</source>
        <translation>&amp;Minuten ohne Eingabe</translation>
    </message>
    <message>
        <source>&amp;Name to sign in with</source>
        <translation>&amp;Anmeldename</translation>
    </message>
    <message>
        <source>&amp;Role</source>
        <translation>&amp;Rolle</translation>
    </message>
    <message>
        <source>&amp;Second role</source>
        <translation>&amp;Zweite Rolle</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Konto</translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation>Konten</translation>
    </message>
    <message>
        <source>Anyone at a desk can then do anything.</source>
        <translation>Dann kann jeder an jedem Platz alles tun.</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation>Passwort ändern</translation>
    </message>
    <message>
        <source>Doctors review and sign. Nurses, and the front desk, fit and take back units, comment and print. Technicians update firmware and see no patients. Administrators manage accounts, keys and backups. With no accounts, nobody signs in.</source>
        <translation>Ärzte befunden und geben frei. MFA, Pflege und Empfang legen Geräte an, lesen sie aus, kommentieren und drucken. Die Technik aktualisiert Firmware und sieht keine Patienten. Die Administration verwaltet Konten, Schlüssel und Sicherungen. Ohne Konten gibt es keine Anmeldung.</translation>
    </message>
    <message>
        <source>Idle lock</source>
        <translation>Automatische Sperre</translation>
    </message>
    <message>
        <source>Leave the password empty to keep it.</source>
        <translation>Lassen Sie das Passwort leer, um es zu behalten.</translation>
    </message>
    <message>
        <source>New &amp;password</source>
        <translation>Neues &amp;Passwort</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>P&amp;resent password</source>
        <translation>&amp;Bisheriges Passwort</translation>
    </message>
    <message>
        <source>Remove every account?</source>
        <translation>Alle Konten entfernen?</translation>
    </message>
    <message>
        <source>Remove them</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>Signing in…</source>
        <translation>Anmeldung läuft…</translation>
    </message>
    <message>
        <source>The accounts could not be read or changed.</source>
        <translation>Die Konten konnten nicht gelesen oder geändert werden.</translation>
    </message>
    <message>
        <source>The first account is the administrator's, and turns signing in on. Keep its password safe: Mesor cannot recover it.</source>
        <translation>Das erste Konto ist das des Administrators und schaltet die Anmeldung ein. Bewahren Sie das Passwort gut auf: Mesor kann es nicht wiederherstellen.</translation>
    </message>
    <message>
        <source>The same a&amp;gain</source>
        <translation>&amp;Wiederholung</translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation>Die beiden Passwörter sind verschieden.</translation>
    </message>
    <message>
        <source>There is already an account of that name.</source>
        <translation>Ein Konto dieses Namens gibt es bereits.</translation>
    </message>
    <message>
        <source>Turn &amp;off…</source>
        <translation>Abs&amp;chalten…</translation>
    </message>
</context>
<context>
    <name>Accounts</name>
    <message>
        <source>%1, disabled</source>
        <translation>%1, deaktiviert</translation>
    </message>
    <message>
        <source>(erased, no. %1)</source>
        <translation>(gelöscht, Nr. %1)</translation>
    </message>
    <message>
        <source>A new account needs a password.</source>
        <translation>Ein neues Konto braucht ein Passwort.</translation>
    </message>
    <message>
        <source>An account needs a name that starts with a letter or digit.</source>
        <translation>Ein Konto braucht einen Namen, der mit einem Buchstaben oder einer Ziffer beginnt.</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detail</translation>
    </message>
    <message>
        <source>Full name</source>
        <translation>Voller Name</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Sign in first.</source>
        <translation>Melden Sie sich zuerst an.</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Untersuchung</translation>
    </message>
    <message>
        <source>There must be an administrator who can sign in. The first account is one.</source>
        <translation>Es muss einen Administrator geben, der sich anmelden kann. Das erste Konto ist einer.</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wer</translation>
    </message>
</context>
<context>
    <name>Actions</name>
    <message>
        <source>&amp;About Mesor</source>
        <translation>Über &amp;Mesor</translation>
    </message>
    <message>
        <source>&amp;Accounts…</source>
        <translation>&amp;Konten…</translation>
    </message>
    <message>
        <source>&amp;Analysis of this study…</source>
        <translation>Au&amp;swertung dieser Untersuchung…</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>&amp;Check a cuff model</source>
        <translation>&amp;Manschettenmodell prüfen</translation>
    </message>
    <message>
        <source>&amp;Check the records</source>
        <translation>&amp;Datenbank prüfen</translation>
    </message>
    <message>
        <source>&amp;Clinic</source>
        <translation>&amp;Praxis</translation>
    </message>
    <message>
        <source>&amp;Delivery of reports…</source>
        <translation>Bericht&amp;versand…</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Erase a patient…</source>
        <translation>&amp;Patient löschen…</translation>
    </message>
    <message>
        <source>&amp;Export the study…</source>
        <translation>&amp;Untersuchung exportieren…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Find a patient</source>
        <translation>Pati&amp;ent suchen</translation>
    </message>
    <message>
        <source>&amp;Fit a unit</source>
        <translation>&amp;Gerät anlegen</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Language…</source>
        <translation>&amp;Sprache…</translation>
    </message>
    <message>
        <source>&amp;Leave the demo</source>
        <translation>D&amp;emo verlassen</translation>
    </message>
    <message>
        <source>&amp;Letterhead and reports…</source>
        <translation>&amp;Briefkopf und Berichte…</translation>
    </message>
    <message>
        <source>&amp;Limits of a check…</source>
        <translation>&amp;Prüftoleranzen…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch (englisch)</translation>
    </message>
    <message>
        <source>&amp;Move to another patient…</source>
        <translation>A&amp;nderem Patienten zuordnen…</translation>
    </message>
    <message>
        <source>&amp;New patient</source>
        <translation>&amp;Neuer Patient</translation>
    </message>
    <message>
        <source>&amp;Next reading</source>
        <translation>&amp;Nächste Messung</translation>
    </message>
    <message>
        <source>&amp;Open or import a file…</source>
        <translation>Datei öffnen oder &amp;importieren…</translation>
    </message>
    <message>
        <source>&amp;Patient and diary</source>
        <translation>Patient &amp;und Tagebuch</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Restore a backup…</source>
        <translation>Sicherung &amp;einspielen…</translation>
    </message>
    <message>
        <source>&amp;Review</source>
        <translation>&amp;Befundung</translation>
    </message>
    <message>
        <source>&amp;Save the report as PDF…</source>
        <translation>Bericht als PDF &amp;speichern…</translation>
    </message>
    <message>
        <source>&amp;Second folder for backups…</source>
        <translation>Zwei&amp;ter Sicherungsordner…</translation>
    </message>
    <message>
        <source>&amp;Sign, and go to the next…</source>
        <translation>&amp;Freigeben und zur nächsten…</translation>
    </message>
    <message>
        <source>&amp;Take back a unit</source>
        <translation>G&amp;erät auslesen</translation>
    </message>
    <message>
        <source>&amp;Try the demo</source>
        <translation>Demo &amp;ausprobieren</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>&amp;Gerät</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Watch a folder…</source>
        <translation>&amp;Ordner überwachen…</translation>
    </message>
    <message>
        <source>&amp;Worklist</source>
        <translation>&amp;Arbeitsliste</translation>
    </message>
    <message>
        <source>A healthy person's, for &amp;building bands</source>
        <translation>&amp;Gesunde Person, für Normbereiche</translation>
    </message>
    <message>
        <source>Add a p&amp;hrase to your comment…</source>
        <translation>&amp;Textbaustein in den Kommentar…</translation>
    </message>
    <message>
        <source>Alert le&amp;vels…</source>
        <translation>&amp;Warnschwellen…</translation>
    </message>
    <message>
        <source>All &amp;units</source>
        <translation>&amp;Alle Geräte</translation>
    </message>
    <message>
        <source>Alt+Left</source>
        <translation>Alt+Left</translation>
    </message>
    <message>
        <source>Alt+Right</source>
        <translation>Alt+Right</translation>
    </message>
    <message>
        <source>Audit &amp;trail…</source>
        <translation>&amp;Zugriffsprotokoll…</translation>
    </message>
    <message>
        <source>Back &amp;up…</source>
        <translation>&amp;Sichern…</translation>
    </message>
    <message>
        <source>C&amp;onnect a unit…</source>
        <translation>Gerät &amp;verbinden…</translation>
    </message>
    <message>
        <source>Ca&amp;ncel this order…</source>
        <translation>Auftrag &amp;stornieren…</translation>
    </message>
    <message>
        <source>Ch&amp;oose the span and kind…</source>
        <translation>&amp;Zeitraum und Art wählen…</translation>
    </message>
    <message>
        <source>Change your &amp;password…</source>
        <translation>P&amp;asswort ändern…</translation>
    </message>
    <message>
        <source>Choose the order that &amp;it answers…</source>
        <translation>Zugehörigen Auftrag w&amp;ählen…</translation>
    </message>
    <message>
        <source>Clini&amp;c</source>
        <translation>&amp;Praxis</translation>
    </message>
    <message>
        <source>Count this reading's other val&amp;ue</source>
        <translation>Anderen &amp;Wert dieser Messung verwenden</translation>
    </message>
    <message>
        <source>Ctrl+1</source>
        <translation>Ctrl+1</translation>
    </message>
    <message>
        <source>Ctrl+2</source>
        <translation>Ctrl+2</translation>
    </message>
    <message>
        <source>Ctrl+3</source>
        <translation>Ctrl+3</translation>
    </message>
    <message>
        <source>Ctrl+4</source>
        <translation>Ctrl+4</translation>
    </message>
    <message>
        <source>Ctrl+5</source>
        <translation>Ctrl+5</translation>
    </message>
    <message>
        <source>Ctrl+6</source>
        <translation>Ctrl+6</translation>
    </message>
    <message>
        <source>Ctrl+7</source>
        <translation>Ctrl+7</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Ctrl+H</source>
        <translation>Ctrl+H</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Ctrl+Return</source>
        <translation>Ctrl+Return</translation>
    </message>
    <message>
        <source>Ctrl+Shift+P</source>
        <translation>Ctrl+Shift+P</translation>
    </message>
    <message>
        <source>Diary</source>
        <translation>Tagebuch</translation>
    </message>
    <message>
        <source>E&amp;xclude or include this reading…</source>
        <translation>&amp;Messung ausschließen oder einbeziehen…</translation>
    </message>
    <message>
        <source>E&amp;xport a patient's data…</source>
        <translation>Patientendaten e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Exclude…</source>
        <translation>Ausschließen…</translation>
    </message>
    <message>
        <source>Export the l&amp;ist as a table…</source>
        <translation>&amp;Liste als Tabelle exportieren…</translation>
    </message>
    <message>
        <source>F&amp;ollow-up</source>
        <translation>&amp;Verlauf</translation>
    </message>
    <message>
        <source>Fit a unit for this o&amp;rder</source>
        <translation>Gerät für diesen Auft&amp;rag anlegen</translation>
    </message>
    <message>
        <source>Fit for this order</source>
        <translation>Für Auftrag anlegen</translation>
    </message>
    <message>
        <source>Give another &amp;verdict…</source>
        <translation>&amp;Anders beurteilen…</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Hilfe</translation>
    </message>
    <message>
        <source>History and signed &amp;reports…</source>
        <translation>&amp;Historie und freigegebene Berichte…</translation>
    </message>
    <message>
        <source>Import files</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>Lock, or s&amp;witch user</source>
        <translation>Spe&amp;rren oder Benutzer wechseln</translation>
    </message>
    <message>
        <source>Mer&amp;ge this patient with a duplicate…</source>
        <translation>&amp;Patient mit Dublette zusammenführen…</translation>
    </message>
    <message>
        <source>Next ›</source>
        <translation>Nächste ›</translation>
    </message>
    <message>
        <source>Normal &amp;bands…</source>
        <translation>&amp;Normbereiche…</translation>
    </message>
    <message>
        <source>Out&amp;box…</source>
        <translation>Postaus&amp;gang…</translation>
    </message>
    <message>
        <source>P&amp;atients</source>
        <translation>Pa&amp;tienten</translation>
    </message>
    <message>
        <source>Pre&amp;view the report…</source>
        <translation>Be&amp;richtsvorschau…</translation>
    </message>
    <message>
        <source>Pre&amp;vious reading</source>
        <translation>Vorige &amp;Messung</translation>
    </message>
    <message>
        <source>R&amp;emove this study…</source>
        <translation>Untersuchung &amp;entfernen…</translation>
    </message>
    <message>
        <source>Re&amp;play all signals again</source>
        <translation>A&amp;lle Signale erneut nachauswerten</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>S&amp;tudy</source>
        <translation>&amp;Untersuchung</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>Als PDF speichern</translation>
    </message>
    <message>
        <source>Send to the &amp;hospital's record…</source>
        <translation>An die &amp;Klinikakte senden…</translation>
    </message>
    <message>
        <source>Set the &amp;date…</source>
        <translation>&amp;Datum setzen…</translation>
    </message>
    <message>
        <source>Shift the &amp;clock…</source>
        <translation>&amp;Uhrzeit verschieben…</translation>
    </message>
    <message>
        <source>Sign and next</source>
        <translation>Freigeben, weiter</translation>
    </message>
    <message>
        <source>Su&amp;mmary for the patient…</source>
        <translation>&amp;Patienteninformation…</translation>
    </message>
    <message>
        <source>T&amp;ake off the list to print</source>
        <translation>&amp;Von der Druckliste nehmen</translation>
    </message>
    <message>
        <source>Trusted &amp;keys…</source>
        <translation>&amp;Zugelassene Schlüssel…</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Update firm&amp;ware…</source>
        <translation>&amp;Firmware aktualisieren…</translation>
    </message>
    <message>
        <source>W&amp;here the records are…</source>
        <translation>&amp;Ort der Datenbank…</translation>
    </message>
    <message>
        <source>‹ Back</source>
        <translation>‹ Zurück</translation>
    </message>
    <message>
        <source>‹ Previous</source>
        <translation>‹ Vorige</translation>
    </message>
    <message>
        <source>‹ Worklist</source>
        <translation>‹ Arbeitsliste</translation>
    </message>
</context>
<context>
    <name>Alerts</name>
    <message>
        <source>Alert levels</source>
        <translation>Warnschwellen</translation>
    </message>
    <message>
        <source>Fast pulse: over</source>
        <translation>Schneller Puls: über</translation>
    </message>
    <message>
        <source>High first hour: diastolic from</source>
        <translation>Erste Stunde hoch: diastolisch ab</translation>
    </message>
    <message>
        <source>High first hour: systolic from</source>
        <translation>Erste Stunde hoch: systolisch ab</translation>
    </message>
    <message>
        <source>Low 24-hour mean, if treated: diastolic under</source>
        <translation>Niedriges 24-h-Mittel, behandelt: diast. unter</translation>
    </message>
    <message>
        <source>Low 24-hour mean: systolic under</source>
        <translation>Niedriges 24-h-Mittel: systolisch unter</translation>
    </message>
    <message>
        <source>Low asleep mean, if treated: diastolic under</source>
        <translation>Niedriges Schlafmittel, behandelt: diast. unter</translation>
    </message>
    <message>
        <source>Low asleep mean: systolic under</source>
        <translation>Niedriges Schlafmittel: systolisch unter</translation>
    </message>
    <message>
        <source>Low awake mean, if treated: diastolic under</source>
        <translation>Niedriges Wachmittel, behandelt: diast. unter</translation>
    </message>
    <message>
        <source>Low awake mean: systolic under</source>
        <translation>Niedriges Wachmittel: systolisch unter</translation>
    </message>
    <message>
        <source>Low readings with dizziness: systolic under</source>
        <translation>Einzelwerte bei Schwindel: syst. unter</translation>
    </message>
    <message>
        <source>Low readings: systolic under</source>
        <translation>Niedrige Einzelwerte: systolisch unter</translation>
    </message>
    <message>
        <source>Nights differ: points of dip from</source>
        <translation>Nächte unterschiedlich: Prozentpunkte ab</translation>
    </message>
    <message>
        <source>Slow pulse: under</source>
        <translation>Langsamer Puls: unter</translation>
    </message>
    <message>
        <source>They decide findings, never the verdict. Pressures are in mmHg, and pulses per minute.</source>
        <translation>Sie bestimmen Auffälligkeiten, nie die Beurteilung. Drücke in mmHg, Puls pro Minute.</translation>
    </message>
    <message>
        <source>Uneven pulse: mean step from</source>
        <translation>Puls ungleichmäßig: mittlere Änderung ab</translation>
    </message>
    <message>
        <source>Urgent awake mean: systolic under</source>
        <translation>Sehr niedriges Wachmittel (dringend): syst. unter</translation>
    </message>
    <message>
        <source>Use &amp;Mesor's levels</source>
        <translation>&amp;Mesors Schwellen</translation>
    </message>
    <message>
        <source>Very high in pregnancy: diastolic from</source>
        <translation>Sehr hoch, schwanger: diastolisch ab</translation>
    </message>
    <message>
        <source>Very high in pregnancy: systolic from</source>
        <translation>Sehr hoch, schwanger: systolisch ab</translation>
    </message>
    <message>
        <source>Very high: diastolic from</source>
        <translation>Sehr hoch: diastolisch ab</translation>
    </message>
    <message>
        <source>Very high: systolic from</source>
        <translation>Sehr hoch: systolisch ab</translation>
    </message>
</context>
<context>
    <name>AppleHealth</name>
    <message>
        <source>The Apple Health export holds no blood pressure.</source>
        <translation>Der Apple-Health-Export enthält keinen Blutdruck.</translation>
    </message>
    <message>
        <source>The Apple Health export is damaged or cut off. Export or copy it again.</source>
        <translation>Der Apple-Health-Export ist beschädigt oder unvollständig. Exportieren oder kopieren Sie ihn erneut.</translation>
    </message>
    <message>
        <source>The export has more than the limit of %1 pressures.</source>
        <translation>Der Export hat mehr als die zulässigen %1 Blutdruckwerte.</translation>
    </message>
    <message>
        <source>The export has more than the limit of %1 pulses.</source>
        <translation>Der Export hat mehr als die zulässigen %1 Pulswerte.</translation>
    </message>
    <message>
        <source>The export is larger than the limit of %1 GiB.</source>
        <translation>Der Export ist größer als die zulässigen %1 GiB.</translation>
    </message>
</context>
<context>
    <name>Application</name>
    <message>
        <source>The records are a file on a network share, where two desks at once can damage them. For several desks, move them to PostgreSQL.</source>
        <translation>Die Datenbank ist eine Datei auf einer Netzwerkfreigabe; zwei Arbeitsplätze zugleich können sie beschädigen. Ziehen Sie für mehrere Plätze auf PostgreSQL um.</translation>
    </message>
</context>
<context>
    <name>Archives</name>
    <message>
        <source>The archive comes from a newer Mesor (format %1; this one reads up to %2). Update Mesor to open it.</source>
        <translation>Das Archiv stammt aus einem neueren Mesor (Format %1; dieses liest bis %2). Aktualisieren Sie Mesor, um es zu öffnen.</translation>
    </message>
    <message>
        <source>The archive holds more than the limit of %1 samples.</source>
        <translation>Das Archiv enthält mehr als die zulässigen %1 Abtastwerte.</translation>
    </message>
    <message>
        <source>The archive is cut short or damaged.</source>
        <translation>Das Archiv ist unvollständig oder beschädigt.</translation>
    </message>
    <message>
        <source>The archive is cut short.</source>
        <translation>Das Archiv ist unvollständig.</translation>
    </message>
    <message>
        <source>The archive is damaged or was altered: its checksum does not match.</source>
        <translation>Das Archiv ist beschädigt oder wurde verändert: Die Prüfsumme stimmt nicht.</translation>
    </message>
    <message>
        <source>The archive is damaged: its content does not make sense.</source>
        <translation>Das Archiv ist beschädigt: Sein Inhalt ergibt keinen Sinn.</translation>
    </message>
    <message>
        <source>The study holds a value that is not a number.</source>
        <translation>Die Untersuchung enthält einen Wert, der keine Zahl ist.</translation>
    </message>
    <message>
        <source>This is not a Mesor archive, or its beginning is damaged.</source>
        <translation>Dies ist kein Mesor-Archiv, oder sein Anfang ist beschädigt.</translation>
    </message>
</context>
<context>
    <name>Background</name>
    <message>
        <source>%p %, about %1 min left</source>
        <translation>%p %, noch etwa %1 min</translation>
    </message>
</context>
<context>
    <name>Backup</name>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>%1 did not pass its check. %2</source>
        <translation>%1 hat die Prüfung nicht bestanden. %2</translation>
    </message>
    <message>
        <source>%1 holds no records.</source>
        <translation>%1 enthält keine Daten.</translation>
    </message>
    <message>
        <source>A backup is restored to a file. To put it on a server, move that file's records there.</source>
        <translation>Eine Sicherung wird in eine Datei eingespielt. Um sie auf einen Server zu bringen, verschieben Sie diese Datenbank dorthin.</translation>
    </message>
    <message>
        <source>The backup</source>
        <translation>Die Sicherung</translation>
    </message>
    <message>
        <source>The backup and the records are the same file.</source>
        <translation>Sicherung und Datenbank sind dieselbe Datei.</translation>
    </message>
    <message>
        <source>The present records could not be kept as %1, so nothing was restored.</source>
        <translation>Die jetzige Datenbank konnte nicht als %1 aufbewahrt werden; daher wurde nichts eingespielt.</translation>
    </message>
    <message>
        <source>There is no backup %1.</source>
        <translation>Es gibt keine Sicherung %1.</translation>
    </message>
</context>
<context>
    <name>Backups</name>
    <message>
        <source>%1 is not a folder that can be written to.</source>
        <translation>%1 ist kein beschreibbarer Ordner.</translation>
    </message>
    <message>
        <source>%1, %2 days ago</source>
        <translation>%1, vor %2 Tagen</translation>
    </message>
    <message>
        <source>%1, %2 h ago</source>
        <translation>%1, vor %2 h</translation>
    </message>
    <message>
        <source>%1, perhaps: it cannot be read now</source>
        <translation>Möglicherweise %1: zurzeit nicht lesbar</translation>
    </message>
    <message>
        <source>%1, under an hour ago</source>
        <translation>%1, vor weniger als einer Stunde</translation>
    </message>
    <message>
        <source>A server gets no daily backup from Mesor. Use its own tools.</source>
        <translation>Einen Server sichert Mesor nicht täglich. Verwenden Sie dessen Werkzeuge.</translation>
    </message>
    <message>
        <source>In the second folder: %1.</source>
        <translation>Im zweiten Ordner: %1.</translation>
    </message>
    <message>
        <source>Latest backup: %1.</source>
        <translation>Letzte Sicherung: %1.</translation>
    </message>
    <message>
        <source>Mesor knows of no backup.</source>
        <translation>Es ist keine Sicherung bekannt.</translation>
    </message>
    <message>
        <source>The records themselves are in that folder. Choose one on another disk.</source>
        <translation>In diesem Ordner liegt die Datenbank selbst. Wählen Sie einen auf einem anderen Datenträger.</translation>
    </message>
    <message>
        <source>The second folder cannot be reached.</source>
        <translation>Der zweite Ordner ist nicht erreichbar.</translation>
    </message>
    <message>
        <source>There is none in the second folder.</source>
        <translation>Im zweiten Ordner liegt keine.</translation>
    </message>
    <message>
        <source>Today's backup is beside the records, but not in the second folder. %1</source>
        <translation>Die heutige Sicherung liegt neben der Datenbank, aber nicht im zweiten Ordner. %1</translation>
    </message>
</context>
<context>
    <name>BandFiles</name>
    <message>
        <source>The band has too few rows: a curve needs at least 4 different times of day.</source>
        <translation>Der Normbereich hat zu wenige Zeilen: Eine Kurve braucht mindestens 4 verschiedene Uhrzeiten.</translation>
    </message>
    <message>
        <source>The band leaves a gap of more than %1 hours, so no curve can be fitted to it.</source>
        <translation>Der Normbereich hat eine Lücke von über %1 Stunden; daher lässt sich keine Kurve anpassen.</translation>
    </message>
    <message>
        <source>a row of the band stands above the heading.</source>
        <translation>Eine Zeile des Normbereichs steht über der Kopfzeile.</translation>
    </message>
    <message>
        <source>an earlier row gives %1 people.</source>
        <translation>Eine frühere Zeile nennt die Personenzahl %1.</translation>
    </message>
    <message>
        <source>the systolic limit is not above the diastolic.</source>
        <translation>Die systolische Grenze liegt nicht über der diastolischen.</translation>
    </message>
    <message>
        <source>the upper limit is below the lower.</source>
        <translation>Die Obergrenze liegt unter der Untergrenze.</translation>
    </message>
    <message>
        <source>this is not a number of people.</source>
        <translation>Dies ist keine Personenzahl.</translation>
    </message>
    <message>
        <source>this is not a pressure.</source>
        <translation>Dies ist kein Druck.</translation>
    </message>
    <message>
        <source>this is not a time of day such as 07:30.</source>
        <translation>Dies ist keine Uhrzeit wie 07:30.</translation>
    </message>
    <message>
        <source>this is outside the plausible %1 to %2 mmHg.</source>
        <translation>Dies liegt außerhalb der plausiblen %1 bis %2 mmHg.</translation>
    </message>
</context>
<context>
    <name>BandFlows</name>
    <message>
        <source>&amp;Build…</source>
        <translation>E&amp;rstellen…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>E&amp;xportieren…</translation>
    </message>
    <message>
        <source>&amp;From age</source>
        <translation>&amp;Ab Alter</translation>
    </message>
    <message>
        <source>&amp;Group…</source>
        <translation>&amp;Gruppe…</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>&amp;Name (optional)</source>
        <translation>&amp;Name (optional)</translation>
    </message>
    <message>
        <source>&amp;Pick it automatically for this group</source>
        <translation>&amp;Für diese Gruppe automatisch wählen</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>&amp;Sex</source>
        <translation>Ge&amp;schlecht</translation>
    </message>
    <message>
        <source>&amp;To age</source>
        <translation>&amp;Bis Alter</translation>
    </message>
    <message>
        <source>A new study gets the narrowest band whose group its patient is in, or else the built-in one. Studies keep their own copy, so a change here alters no result.</source>
        <translation>Eine neue Untersuchung erhält den Normbereich der engsten Gruppe, zu der ihr Patient gehört, sonst den integrierten. Untersuchungen behalten ihre eigene Kopie; eine Änderung hier ändert kein Ergebnis.</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>Build</source>
        <translation>Erstellen</translation>
    </message>
    <message>
        <source>Build a band</source>
        <translation>Normbereich erstellen</translation>
    </message>
    <message>
        <source>Building the band…</source>
        <translation>Normbereich wird erstellt…</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV-Dateien (*.csv)</translation>
    </message>
    <message>
        <source>Choose a band file</source>
        <translation>Normbereichsdatei wählen</translation>
    </message>
    <message>
        <source>From the adequate studies that are marked as a healthy person's. Each person counts once, and at least %1 are needed.</source>
        <translation>Aus den als gesund markierten Untersuchungen mit ausreichenden Daten. Jede Person zählt einmal; nötig sind mindestens %1.</translation>
    </message>
    <message>
        <source>Normal bands</source>
        <translation>Normbereiche</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove %1 from the library?</source>
        <translation>%1 aus der Sammlung entfernen?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.xlsx);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Das hat nicht funktioniert.</translation>
    </message>
    <message>
        <source>The band was not imported.</source>
        <translation>Der Normbereich wurde nicht importiert.</translation>
    </message>
    <message>
        <source>The first age is above the second.</source>
        <translation>Das erste Alter liegt über dem zweiten.</translation>
    </message>
    <message>
        <source>Whom the band describes</source>
        <translation>Wen der Normbereich beschreibt</translation>
    </message>
</context>
<context>
    <name>Bands</name>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simuliert)</translation>
    </message>
    <message>
        <source>A band from simulated studies cannot be picked for patients.</source>
        <translation>Ein Normbereich aus simulierten Untersuchungen kann nicht für Patienten gewählt werden.</translation>
    </message>
    <message>
        <source>A band needs a name.</source>
        <translation>Ein Normbereich braucht einen Namen.</translation>
    </message>
    <message>
        <source>Healthy: %1</source>
        <translation>Gesunde: %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>No band was built: it takes %1 earlier adequate studies of this patient, and there are %2.</source>
        <translation>Kein Normbereich erstellt: Nötig sind %1 Voruntersuchungen dieses Patienten mit ausreichenden Daten; vorhanden: %2.</translation>
    </message>
    <message>
        <source>No band was built: n = %1. It takes %2 people, measured around the clock, who each have a birth date and an adequate study marked as healthy.</source>
        <translation>Kein Normbereich erstellt: n = %1. Nötig sind %2 rund um die Uhr gemessene Personen, jede mit Geburtsdatum und einer als gesund markierten Untersuchung mit ausreichenden Daten.</translation>
    </message>
    <message>
        <source>Picked for</source>
        <translation>Gilt für</translation>
    </message>
    <message>
        <source>The library has another band named "%1". Remove that one, or use another name.</source>
        <translation>Es gibt schon einen anderen Normbereich namens „%1“. Entfernen Sie ihn oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>The library has no band named "%1".</source>
        <translation>Es gibt keinen Normbereich namens „%1“.</translation>
    </message>
    <message>
        <source>The patient's own %1 earlier studies</source>
        <translation>%1 eigene Voruntersuchungen des Patienten</translation>
    </message>
    <message>
        <source>n</source>
        <translation>n</translation>
    </message>
    <message>
        <source>only when chosen</source>
        <translation>nur wenn gewählt</translation>
    </message>
</context>
<context>
    <name>Banner</name>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
</context>
<context>
    <name>Bench</name>
    <message>
        <source>Check of a cuff model</source>
        <translation>Prüfung eines Manschettenmodells</translation>
    </message>
</context>
<context>
    <name>BenchWords</name>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>A recording without a subject was taken for another person's, which flatters the figures if it is not.</source>
        <translation>Eine Aufzeichnung ohne Personenangabe zählte als weitere Person; trifft das nicht zu, sind die Zahlen geschönt.</translation>
    </message>
    <message>
        <source>Answered</source>
        <translation>Mit Ergebnis</translation>
    </message>
    <message>
        <source>By person</source>
        <translation>Nach Person</translation>
    </message>
    <message>
        <source>Errors are replay less the reference.</source>
        <translation>Fehler sind Nachauswertung minus Referenz.</translation>
    </message>
    <message>
        <source>Errors are replay less the unit's own value, so they show agreement with the unit and no more.</source>
        <translation>Fehler sind Nachauswertung minus Gerätewert; sie zeigen also nur die Übereinstimmung mit dem Gerät.</translation>
    </message>
    <message>
        <source>Mean absolute</source>
        <translation>Mittlerer Betrag</translation>
    </message>
    <message>
        <source>Mean ± SD, mmHg</source>
        <translation>Mittel ± SD, mmHg</translation>
    </message>
    <message>
        <source>No profile was made: even with one, the errors are not within 5 ± 8 mmHg.</source>
        <translation>Kein Profil erstellt: Auch mit Profil liegen die Fehler nicht innerhalb von 5 ± 8 mmHg.</translation>
    </message>
    <message>
        <source>No profile was made: replay is over %1 mmHg off. Check the sensor and the references.</source>
        <translation>Kein Profil erstellt: Die Nachauswertung weicht um über %1 mmHg ab. Prüfen Sie Sensor und Referenzen.</translation>
    </message>
    <message>
        <source>No profile was made: the references lie in too narrow a range. They must span %1 mmHg, without the highest and lowest twentieth.</source>
        <translation>Kein Profil erstellt: Die Referenzen liegen zu eng beieinander. Ohne das höchste und niedrigste Zwanzigstel müssen sie %1 mmHg umspannen.</translation>
    </message>
    <message>
        <source>No profile was made: there are too few people. It takes %1.</source>
        <translation>Kein Profil erstellt: zu wenige Personen. Nötig sind %1.</translation>
    </message>
    <message>
        <source>No profile was made: there are too few readings. It takes %1 that oscillometry can read.</source>
        <translation>Kein Profil erstellt: zu wenige Messungen. Nötig sind %1 oszillometrisch auswertbare.</translation>
    </message>
    <message>
        <source>Not answered: %1.</source>
        <translation>Ohne Ergebnis: %1.</translation>
    </message>
    <message>
        <source>Not named</source>
        <translation>Ohne Namen</translation>
    </message>
    <message>
        <source>Not within 5 ± 8 mmHg: systolic %1, diastolic %2</source>
        <translation>Nicht innerhalb von 5 ± 8 mmHg: systolisch %1, diastolisch %2</translation>
    </message>
    <message>
        <source>Over %1 mmHg off, so check the reference: %2.</source>
        <translation>Über %1 mmHg Abweichung, bitte die Referenz prüfen: %2.</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Person</translation>
    </message>
    <message>
        <source>Replay answered %1 of %2 recordings.</source>
        <translation>Aufzeichnungen mit Ergebnis der Nachauswertung: %1 von %2.</translation>
    </message>
    <message>
        <source>The diastolic error changes by %1 mmHg from the lowest reference to the highest, which no profile corrects.</source>
        <translation>Der diastolische Fehler ändert sich von der niedrigsten zur höchsten Referenz um %1 mmHg; das korrigiert kein Profil.</translation>
    </message>
    <message>
        <source>The profile is %1.</source>
        <translation>Profil: %1.</translation>
    </message>
    <message>
        <source>The recordings are of under %1 people.</source>
        <translation>Die Aufzeichnungen stammen von weniger als %1 Personen.</translation>
    </message>
    <message>
        <source>The systolic error changes by %1 mmHg from the lowest reference to the highest, which no profile corrects.</source>
        <translation>Der systolische Fehler ändert sich von der niedrigsten zur höchsten Referenz um %1 mmHg; das korrigiert kein Profil.</translation>
    </message>
    <message>
        <source>They are oscillometry's, each person's with a profile fitted to the others.</source>
        <translation>Es sind die der Oszillometrie, je Person mit einem an die übrigen angepassten Profil.</translation>
    </message>
    <message>
        <source>This is a check, and no certification.</source>
        <translation>Dies ist eine Prüfung, keine Zertifizierung.</translation>
    </message>
    <message>
        <source>Too few readings answered to judge: systolic %1, diastolic %2</source>
        <translation>Zu wenige Ergebnisse für eine Beurteilung: systolisch %1, diastolisch %2</translation>
    </message>
    <message>
        <source>Too few readings to judge</source>
        <translation>Zu wenige Messungen für eine Beurteilung</translation>
    </message>
    <message>
        <source>Within 5 / 10 / 15, %</source>
        <translation>Bis 5 / 10 / 15, %</translation>
    </message>
    <message>
        <source>Within 5 ± 8 mmHg: systolic %1, diastolic %2</source>
        <translation>Innerhalb von 5 ± 8 mmHg: systolisch %1, diastolisch %2</translation>
    </message>
</context>
<context>
    <name>Benching</name>
    <message>
        <source>%1 is a copy of another recording, and was left out.</source>
        <translation>%1 ist die Kopie einer anderen Aufzeichnung und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>No study with signals has been downloaded into these records.</source>
        <translation>In diese Datenbank wurde keine Untersuchung mit Signalen ausgelesen.</translation>
    </message>
    <message>
        <source>Simulated and real studies cannot be checked together.</source>
        <translation>Simulierte und echte Untersuchungen können nicht zusammen geprüft werden.</translation>
    </message>
    <message>
        <source>The folder has no reference.csv, and no archive with signals.</source>
        <translation>Der Ordner enthält weder reference.csv noch ein Archiv mit Signalen.</translation>
    </message>
    <message>
        <source>The recordings are of several rigs, which may each need a profile of their own.</source>
        <translation>Die Aufzeichnungen stammen von mehreren Messaufbauten, die je ein eigenes Profil brauchen könnten.</translation>
    </message>
    <message>
        <source>The records have studies with signals only of: %1.</source>
        <translation>Untersuchungen mit Signalen gibt es nur von: %1.</translation>
    </message>
    <message>
        <source>This is not a folder.</source>
        <translation>Dies ist kein Ordner.</translation>
    </message>
    <message>
        <source>reference.csv lists no recording of that rig.</source>
        <translation>reference.csv nennt keine Aufzeichnung dieses Messaufbaus.</translation>
    </message>
</context>
<context>
    <name>BirthDates</name>
    <message>
        <source>The birth date "%1" is unclear and was left out.</source>
        <translation>Das Geburtsdatum „%1“ ist unklar und wurde ausgelassen.</translation>
    </message>
</context>
<context>
    <name>BlandAltman</name>
    <message>
        <source>Diastolic error, mmHg</source>
        <translation>Diastolischer Fehler, mmHg</translation>
    </message>
    <message>
        <source>Limits of agreement</source>
        <translation>Übereinstimmungsgrenzen</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Mean of replay and reference, mmHg</source>
        <translation>Mittel aus Nachauswertung und Referenz, mmHg</translation>
    </message>
    <message>
        <source>Systolic error, mmHg</source>
        <translation>Systolischer Fehler, mmHg</translation>
    </message>
</context>
<context>
    <name>CentralChart</name>
    <message>
        <source>Central pressure (the monitor's), mmHg</source>
        <translation>Zentraler Druck (Gerät), mmHg</translation>
    </message>
    <message>
        <source>Pulse-wave velocity (the monitor's), m/s</source>
        <translation>Pulswellengeschwindigkeit (Gerät), m/s</translation>
    </message>
</context>
<context>
    <name>CentralWords</name>
    <message>
        <source>All readings</source>
        <translation>Alle Messungen</translation>
    </message>
    <message>
        <source>Augmentation index at pulse 75, %</source>
        <translation>Augmentationsindex bei Puls 75, %</translation>
    </message>
    <message>
        <source>Central pressure, mmHg</source>
        <translation>Zentraler Druck, mmHg</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Pulse-wave velocity, m/s</source>
        <translation>Pulswellengeschwindigkeit, m/s</translation>
    </message>
    <message>
        <source>The monitor's own central figures, by reading</source>
        <translation>Zentrale Werte des Geräts je Messung</translation>
    </message>
    <message>
        <source>The monitor's own central figures, which Mesor does not judge</source>
        <translation>Zentrale Werte des Geräts, von Mesor nicht beurteilt</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
</context>
<context>
    <name>Channel</name>
    <message>
        <source>Dropped a damaged frame.</source>
        <translation>Beschädigter Rahmen verworfen.</translation>
    </message>
    <message>
        <source>Dropped a late or stray packet.</source>
        <translation>Verspätetes oder fremdes Paket verworfen.</translation>
    </message>
    <message>
        <source>The port has gone.</source>
        <translation>Der Anschluss ist verschwunden.</translation>
    </message>
    <message>
        <source>The unit is back, on %1.</source>
        <translation>Das Gerät ist wieder da, an %1.</translation>
    </message>
    <message>
        <source>The unit says: %1</source>
        <translation>Das Gerät meldet: %1</translation>
    </message>
</context>
<context>
    <name>Chart</name>
    <message>
        <source>%1 %2 h · %3 mmHg·h</source>
        <translation>%1 %2 h · %3 mmHg·h</translation>
    </message>
    <message>
        <source>30-day mean</source>
        <translation>30-Tage-Mittel</translation>
    </message>
    <message>
        <source>Above the band</source>
        <translation>Über Normbereich</translation>
    </message>
    <message>
        <source>Asleep</source>
        <translation>Schlaf</translation>
    </message>
    <message>
        <source>Asleep (assumed)</source>
        <translation>Schlaf (angenommen)</translation>
    </message>
    <message>
        <source>Below the band</source>
        <translation>Unter Normbereich</translation>
    </message>
    <message>
        <source>Daily mean</source>
        <translation>Tagesmittel</translation>
    </message>
    <message>
        <source>Daily rhythm (X)</source>
        <translation>Tagesrhythmus (X)</translation>
    </message>
    <message>
        <source>Daily rhythm not drawn: %1</source>
        <translation>Keine Rhythmuskurve: %1</translation>
    </message>
    <message>
        <source>Diastolic, mmHg</source>
        <translation>Diastolisch, mmHg</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Ausgeschlossen</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlmessung</translation>
    </message>
    <message>
        <source>Needs a look</source>
        <translation>Bitte prüfen</translation>
    </message>
    <message>
        <source>Normal band (M1–M2)</source>
        <translation>Normbereich (M1–M2)</translation>
    </message>
    <message>
        <source>Outside the span</source>
        <translation>Außerhalb des Zeitraums</translation>
    </message>
    <message>
        <source>Pulse, a minute</source>
        <translation>Puls, /min</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Messungen</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Wiederholungen</translation>
    </message>
    <message>
        <source>Repeats did not agree</source>
        <translation>Wiederholungen weichen ab</translation>
    </message>
    <message>
        <source>Systolic, mmHg</source>
        <translation>Systolisch, mmHg</translation>
    </message>
    <message>
        <source>Time of day, all days folded onto 24 hours</source>
        <translation>Uhrzeit, alle Tage auf 24 Stunden überlagert</translation>
    </message>
    <message>
        <source>Weekly mean</source>
        <translation>Wochenmittel</translation>
    </message>
    <message>
        <source>limit %1 awake, %2 asleep</source>
        <translation>Grenzwert %1 wach, %2 im Schlaf</translation>
    </message>
</context>
<context>
    <name>CheckRecord</name>
    <message>
        <source>Checked by</source>
        <translation>Geprüft von</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Date and signature</source>
        <translation>Datum und Unterschrift</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Next check due</source>
        <translation>Nächste Prüfung</translation>
    </message>
    <message>
        <source>Noted by</source>
        <translation>Vermerkt von</translation>
    </message>
    <message>
        <source>Pressure and leak check</source>
        <translation>Druck- und Dichtheitsprüfung</translation>
    </message>
    <message>
        <source>Reference gauge</source>
        <translation>Referenzmanometer</translation>
    </message>
</context>
<context>
    <name>CheckWords</name>
    <message>
        <source>%1 mmHg, pulse %2</source>
        <translation>%1 mmHg, Puls %2</translation>
    </message>
    <message>
        <source>Check failed</source>
        <translation>Prüfung nicht bestanden</translation>
    </message>
    <message>
        <source>Check not finished</source>
        <translation>Prüfung nicht beendet</translation>
    </message>
    <message>
        <source>Check passed</source>
        <translation>Prüfung bestanden</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>Leer</translation>
    </message>
    <message>
        <source>Emptying</source>
        <translation>Entlüftet</translation>
    </message>
    <message>
        <source>Finding zero</source>
        <translation>Nullabgleich</translation>
    </message>
    <message>
        <source>Gauge</source>
        <translation>Manometer</translation>
    </message>
    <message>
        <source>Holding</source>
        <translation>Hält</translation>
    </message>
    <message>
        <source>It loses %1 mmHg a minute (limit %2).</source>
        <translation>Der Druckverlust beträgt %1 mmHg/min (Toleranz %2).</translation>
    </message>
    <message>
        <source>Join the unit's tube, a rigid test volume and the reference gauge with a T-piece. Never make this check on an arm: the pressure is held for over a minute.</source>
        <translation>Verbinden Sie Geräteschlauch, starres Prüfvolumen und Referenzmanometer mit einem T-Stück. Prüfen Sie niemals an einem Arm: Der Druck wird über eine Minute gehalten.</translation>
    </message>
    <message>
        <source>Leak, mmHg a minute</source>
        <translation>Druckverlust, mmHg/min</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Misst</translation>
    </message>
    <message>
        <source>Outside the limit</source>
        <translation>Außerhalb der Toleranz</translation>
    </message>
    <message>
        <source>Pumping</source>
        <translation>Pumpt</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Settling</source>
        <translation>Beruhigt sich</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>The check was made elsewhere, by %1.</source>
        <translation>Die Prüfung fand extern statt, durch %1.</translation>
    </message>
    <message numerus="yes">
        <source>The clinic allows ± %1 mmHg and a leak of %2 mmHg a minute, and checks a unit every %n month(s).</source>
        <translation><numerusform>Die Praxis lässt ± %1 mmHg und einen Druckverlust von %2 mmHg/min zu und prüft ein Gerät jeden Monat.</numerusform><numerusform>Die Praxis lässt ± %1 mmHg und einen Druckverlust von %2 mmHg/min zu und prüft ein Gerät alle %n Monate.</numerusform></translation>
    </message>
    <message>
        <source>The cuff did not fill. Check the tube and its connector.</source>
        <translation>Die Manschette hat sich nicht gefüllt. Prüfen Sie Schlauch und Anschluss.</translation>
    </message>
    <message>
        <source>The cuff was emptied before the end.</source>
        <translation>Die Manschette wurde vorzeitig entlüftet.</translation>
    </message>
    <message>
        <source>The largest error is %1 mmHg, at %2 mmHg (limit ± %3).</source>
        <translation>Der größte Fehler beträgt %1 mmHg, bei %2 mmHg (Toleranz ± %3).</translation>
    </message>
    <message>
        <source>The pump did not reach the pressure: the unit, a tube or the test volume leaks.</source>
        <translation>Die Pumpe hat den Druck nicht erreicht: Gerät, Schlauch oder Prüfvolumen sind undicht.</translation>
    </message>
    <message>
        <source>The unit emptied the cuff, because its time limit was reached.</source>
        <translation>Das Gerät hat die Manschette entlüftet, weil sein Zeitlimit erreicht war.</translation>
    </message>
    <message>
        <source>The unit emptied the cuff, because the pressure rose too high.</source>
        <translation>Das Gerät hat die Manschette entlüftet, weil der Druck zu hoch stieg.</translation>
    </message>
    <message>
        <source>The unit felt a pulse and emptied the cuff. A check is made on a rigid test volume, never on an arm.</source>
        <translation>Das Gerät hat einen Puls erkannt und die Manschette entlüftet. Geprüft wird an einem starren Prüfvolumen, niemals an einem Arm.</translation>
    </message>
    <message>
        <source>The unit gave up. Its reason: %1.</source>
        <translation>Das Gerät hat abgebrochen. Grund: %1.</translation>
    </message>
    <message>
        <source>The unit held each pressure in a rigid test volume, and its own value was compared with the gauge's. For the leak it was pumped to %1 mmHg, left for %2 s, and its fall was timed over %3 s. The procedure is Mesor's own, and is no legal verification or certificate.</source>
        <translation>Das Gerät hielt jeden Druck in einem starren Prüfvolumen; sein Wert wurde mit dem des Manometers verglichen. Zur Dichtheitsprüfung wurde auf %1 mmHg gepumpt, %2 s gewartet und der Abfall über %3 s gemessen. Das Verfahren ist Mesors eigenes; es ist keine gesetzliche messtechnische Kontrolle und kein Zertifikat.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Within the limit</source>
        <translation>In der Toleranz</translation>
    </message>
</context>
<context>
    <name>Checking</name>
    <message>
        <source>A check needs a date that is not in the future.</source>
        <translation>Eine Prüfung braucht ein Datum, das nicht in der Zukunft liegt.</translation>
    </message>
    <message>
        <source>Name the reference gauge, so that the record says what the unit was compared with.</source>
        <translation>Nennen Sie das Referenzmanometer, damit im Protokoll steht, womit verglichen wurde.</translation>
    </message>
    <message>
        <source>Pumping to %1 mmHg…</source>
        <translation>Pumpt auf %1 mmHg…</translation>
    </message>
    <message>
        <source>Say who made the check.</source>
        <translation>Geben Sie an, wer geprüft hat.</translation>
    </message>
    <message>
        <source>Taking a test reading…</source>
        <translation>Probemessung läuft…</translation>
    </message>
    <message>
        <source>The tolerance and the leak are from 0.5 to 20 mmHg, and the interval is from 1 to 60 months.</source>
        <translation>Toleranz und Druckverlust liegen zwischen 0,5 und 20 mmHg, das Intervall zwischen 1 und 60 Monaten.</translation>
    </message>
    <message>
        <source>The unit is recording a study. Take it back first.</source>
        <translation>Das Gerät zeichnet eine Untersuchung auf. Lesen Sie es zuerst aus.</translation>
    </message>
    <message>
        <source>This unit's firmware cannot hold a pressure for a check. Update it, or check it in its maker's way and note that as a check made elsewhere.</source>
        <translation>Die Firmware dieses Geräts kann keinen Prüfdruck halten. Aktualisieren Sie sie, oder prüfen Sie nach Herstellerangabe und vermerken Sie das als externe Prüfung.</translation>
    </message>
    <message>
        <source>This unit's firmware cannot take a test reading. A technician can update it.</source>
        <translation>Die Firmware dieses Geräts kann keine Probemessung durchführen. Die Technik kann sie aktualisieren.</translation>
    </message>
</context>
<context>
    <name>Checks</name>
    <message>
        <source>%1 is not a possible height. Give it in centimetres, from %2 to %3.</source>
        <translation>%1 ist keine mögliche Körpergröße. Geben Sie Zentimeter an, von %2 bis %3.</translation>
    </message>
    <message>
        <source>A verdict of your own needs a reason.</source>
        <translation>Eine eigene Beurteilung braucht eine Begründung.</translation>
    </message>
    <message>
        <source>Dates in January 2000 stand for a date that is not known, and cannot be set.</source>
        <translation>Tage im Januar 2000 stehen für ein unbekanntes Datum und können nicht gesetzt werden.</translation>
    </message>
    <message>
        <source>No reading lies in that span. The recording runs from %1 to %2.</source>
        <translation>In diesem Zeitraum liegt keine Messung. Die Aufzeichnung reicht von %1 bis %2.</translation>
    </message>
    <message>
        <source>The alert level %1 must lie between %2 and %3, and %4 does not.</source>
        <translation>Die Warnschwelle %1 muss zwischen %2 und %3 liegen; %4 liegt außerhalb.</translation>
    </message>
    <message>
        <source>The birth date %1 lies after the study of %2.</source>
        <translation>Das Geburtsdatum %1 liegt nach der Untersuchung vom %2.</translation>
    </message>
    <message>
        <source>The birth date %1 lies in the future.</source>
        <translation>Das Geburtsdatum %1 liegt in der Zukunft.</translation>
    </message>
    <message>
        <source>The birth date %1 would make the patient %2 years old.</source>
        <translation>Mit dem Geburtsdatum %1 wäre der Patient %2 Jahre alt.</translation>
    </message>
    <message>
        <source>The clock can be shifted by at most 24 hours. For more, set the date.</source>
        <translation>Die Uhrzeit lässt sich um höchstens 24 Stunden verschieben. Setzen Sie sonst das Datum.</translation>
    </message>
    <message>
        <source>The span from %1 to %2 ends before it begins.</source>
        <translation>Der Zeitraum von %1 bis %2 endet vor seinem Beginn.</translation>
    </message>
    <message>
        <source>The study cannot begin on %1, which is in the future.</source>
        <translation>Die Untersuchung kann nicht am %1 beginnen, das liegt in der Zukunft.</translation>
    </message>
    <message>
        <source>With that date a reading would lie outside the years 1900 to 2200.</source>
        <translation>Mit diesem Datum läge eine Messung außerhalb der Jahre 1900 bis 2200.</translation>
    </message>
</context>
<context>
    <name>Choosing</name>
    <message>
        <source>Choose the patient first.</source>
        <translation>Wählen Sie zuerst den Patienten.</translation>
    </message>
</context>
<context>
    <name>Clinic</name>
    <message>
        <source>%1 patients</source>
        <translation>%1 Patienten</translation>
    </message>
    <message>
        <source>%1, %2–%3 years</source>
        <translation>%1, %2–%3 Jahre</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>Administration</translation>
    </message>
    <message>
        <source>Also the daily rhythm, hourly means and every reading.</source>
        <translation>Dazu Tagesrhythmus, Stundenmittel und alle Messungen.</translation>
    </message>
    <message>
        <source>Also the statistics, the whole diary and the methods.</source>
        <translation>Dazu Statistik, ganzes Tagebuch und Methodik.</translation>
    </message>
    <message>
        <source>Amendment %1, signed by %2, %3</source>
        <translation>Nachtrag %1, freigegeben von %2, %3</translation>
    </message>
    <message>
        <source>Any sex</source>
        <translation>Jedes Geschlecht</translation>
    </message>
    <message>
        <source>Arrived</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Doctor</source>
        <translation>Arzt/Ärztin</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>Draft of amendment %1</source>
        <translation>Entwurf von Nachtrag %1</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Full</source>
        <translation>Vollständig</translation>
    </message>
    <message>
        <source>It names</source>
        <translation>Nennt</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Nurse</source>
        <translation>MFA/Pflege</translation>
    </message>
    <message>
        <source>One page</source>
        <translation>Eine Seite</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Frage</translation>
    </message>
    <message>
        <source>Signed by %1, %2</source>
        <translation>Freigegeben von %1, %2</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Technician</source>
        <translation>Technik</translation>
    </message>
    <message>
        <source>The conclusion, the main figures and the chart.</source>
        <translation>Befund, wichtigste Werte und Diagramm.</translation>
    </message>
    <message>
        <source>The signed report carries the patient's name and sex as they were then. An amendment would correct them.</source>
        <translation>Der freigegebene Bericht nennt Name und Geschlecht wie damals erfasst. Ein Nachtrag würde sie berichtigen.</translation>
    </message>
    <message>
        <source>This report is shown as it was signed. Today's rules would say: “%1”. An amendment would use them.</source>
        <translation>Dieser Bericht wird wie freigegeben angezeigt. Nach heutigen Regeln hieße es: „%1“. Ein Nachtrag würde sie anwenden.</translation>
    </message>
    <message>
        <source>This version of Mesor gives other figures than the signed report, which stays as it was signed.</source>
        <translation>Diese Mesor-Version ergibt andere Werte als der freigegebene Bericht, der unverändert bleibt.</translation>
    </message>
    <message>
        <source>URGENT readings. %1</source>
        <translation>DRINGENDE Messwerte. %1</translation>
    </message>
    <message>
        <source>backed up</source>
        <translation>gesichert</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>storniert</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>geändert</translation>
    </message>
    <message>
        <source>checked</source>
        <translation>geprüft</translation>
    </message>
    <message>
        <source>cleared</source>
        <translation>geleert</translation>
    </message>
    <message>
        <source>configured</source>
        <translation>eingerichtet</translation>
    </message>
    <message>
        <source>dismissed</source>
        <translation>verworfen</translation>
    </message>
    <message>
        <source>downloaded</source>
        <translation>ausgelesen</translation>
    </message>
    <message>
        <source>erased</source>
        <translation>gelöscht</translation>
    </message>
    <message>
        <source>exported</source>
        <translation>exportiert</translation>
    </message>
    <message>
        <source>failed to sign in</source>
        <translation>Anmeldung fehlgeschlagen</translation>
    </message>
    <message>
        <source>flashed</source>
        <translation>Firmware aufgespielt</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>importiert</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>gemessen</translation>
    </message>
    <message>
        <source>merged</source>
        <translation>zusammengeführt</translation>
    </message>
    <message>
        <source>moved</source>
        <translation>verschoben</translation>
    </message>
    <message>
        <source>prepared</source>
        <translation>vorbereitet</translation>
    </message>
    <message>
        <source>printed</source>
        <translation>gedruckt</translation>
    </message>
    <message>
        <source>put back in use</source>
        <translation>wieder in Betrieb genommen</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>entfernt</translation>
    </message>
    <message>
        <source>restored</source>
        <translation>wiederhergestellt</translation>
    </message>
    <message>
        <source>retired</source>
        <translation>ausgemustert</translation>
    </message>
    <message>
        <source>sent</source>
        <translation>gesendet</translation>
    </message>
    <message>
        <source>signed</source>
        <translation>freigegeben</translation>
    </message>
    <message>
        <source>signed in</source>
        <translation>angemeldet</translation>
    </message>
    <message>
        <source>viewed</source>
        <translation>angesehen</translation>
    </message>
</context>
<context>
    <name>Contec</name>
    <message>
        <source>Line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Mesor reads version 2 only. Export the readings as a table instead.</source>
        <translation>Mesor liest nur Version 2. Exportieren Sie die Messungen stattdessen als Tabelle.</translation>
    </message>
    <message>
        <source>Records with high bytes set: %1. The first is line %2. Their values are uncertain, so they count as failed. Compare them with the monitor's own program.</source>
        <translation>Datensätze mit gesetzten oberen Bytes: %1. Der erste ist Zeile %2. Ihre Werte sind unsicher und zählen als Fehlmessungen. Vergleichen Sie sie mit der Software des Geräts.</translation>
    </message>
    <message>
        <source>The file has more than the limit of %1 rows.</source>
        <translation>Die Datei hat mehr als die zulässigen %1 Zeilen.</translation>
    </message>
    <message>
        <source>The file is cut off or damaged: it has no ABPMCount.</source>
        <translation>Die Datei ist unvollständig oder beschädigt: ABPMCount fehlt.</translation>
    </message>
    <message>
        <source>This Contec file has no FileVersion_Main, as in version 1.</source>
        <translation>Dieser Contec-Datei fehlt FileVersion_Main, wie in Version 1.</translation>
    </message>
    <message>
        <source>This Contec file is of version %1.</source>
        <translation>Diese Contec-Datei hat die Version %1.</translation>
    </message>
    <message>
        <source>the record is cut off or damaged: it is not 43 hexadecimal digits.</source>
        <translation>Der Datensatz ist unvollständig oder beschädigt: Er hat nicht 43 Hexadezimalziffern.</translation>
    </message>
    <message>
        <source>there is no such time of day.</source>
        <translation>Diese Uhrzeit gibt es nicht.</translation>
    </message>
    <message>
        <source>this entry is there twice.</source>
        <translation>Dieser Eintrag ist doppelt vorhanden.</translation>
    </message>
</context>
<context>
    <name>Contents</name>
    <message>
        <source>The columns "%1" and "%2" both hold dates or times, so neither was used.</source>
        <translation>Die Spalten „%1“ und „%2“ enthalten beide Datum oder Uhrzeit; keine wurde verwendet.</translation>
    </message>
</context>
<context>
    <name>Controls</name>
    <message>
        <source>'day' d, HH:mm</source>
        <translation>'Tag' d, HH:mm</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
</context>
<context>
    <name>Copying</name>
    <message>
        <source>The copy of the table %1 differs from the original, so nothing was kept.</source>
        <translation>Die Kopie der Tabelle %1 weicht vom Original ab; daher wurde nichts übernommen.</translation>
    </message>
    <message>
        <source>The destination already holds records. Nothing was copied.</source>
        <translation>Das Ziel enthält bereits Daten. Nichts wurde kopiert.</translation>
    </message>
</context>
<context>
    <name>Crypto</name>
    <message>
        <source>The OpenSSL library failed: %1</source>
        <translation>Fehler der OpenSSL-Bibliothek: %1</translation>
    </message>
</context>
<context>
    <name>CuffFlows</name>
    <message>
        <source>&amp;Date</source>
        <translation>&amp;Datum</translation>
    </message>
    <message>
        <source>&amp;Difference from the gauge, ± mmHg</source>
        <translation>&amp;Abweichung vom Manometer, ± mmHg</translation>
    </message>
    <message>
        <source>&amp;Leak, mmHg a minute</source>
        <translation>D&amp;ruckverlust, mmHg/min</translation>
    </message>
    <message>
        <source>&amp;Made by</source>
        <translation>&amp;Geprüft von</translation>
    </message>
    <message>
        <source>&amp;Months between checks</source>
        <translation>&amp;Monate zwischen Prüfungen</translation>
    </message>
    <message>
        <source>&amp;Result</source>
        <translation>&amp;Ergebnis</translation>
    </message>
    <message>
        <source>A check made elsewhere</source>
        <translation>Externe Prüfung</translation>
    </message>
    <message>
        <source>Check pressure and leak</source>
        <translation>Druck und Dichtheit prüfen</translation>
    </message>
    <message>
        <source>Confirm first that the unit is on a test volume.</source>
        <translation>Bestätigen Sie zuerst, dass das Gerät an einem Prüfvolumen hängt.</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Nicht bestanden</translation>
    </message>
    <message>
        <source>For unit %1, by its maker or a testing service. The next check is due from its date.</source>
        <translation>Für Gerät %1, durch Hersteller oder Prüfdienst. Die nächste Frist läuft ab diesem Datum.</translation>
    </message>
    <message>
        <source>Its make, serial number and date of calibration</source>
        <translation>Fabrikat, Seriennummer und Kalibrierdatum</translation>
    </message>
    <message>
        <source>Keep the result</source>
        <translation>Ergebnis behalten</translation>
    </message>
    <message>
        <source>Limits of a check</source>
        <translation>Prüftoleranzen</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Put the cuff on, and ask the patient to sit still and not talk. This reading stays out of the study.</source>
        <translation>Legen Sie die Manschette an und bitten Sie den Patienten, ruhig zu sitzen und nicht zu sprechen. Diese Messung zählt nicht zur Untersuchung.</translation>
    </message>
    <message>
        <source>Reference gauge</source>
        <translation>Referenzmanometer</translation>
    </message>
    <message>
        <source>Repeat it if a value was mistyped or a tube was loose.</source>
        <translation>Wiederholen Sie sie bei einem Tippfehler oder losen Schlauch.</translation>
    </message>
    <message>
        <source>Repeat the step</source>
        <translation>Stufe wiederholen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Set them as the unit's maker and your country's rules ask. An earlier check keeps the limits that it was judged by.</source>
        <translation>Richten Sie sich nach dem Hersteller und den Vorschriften Ihres Landes. Frühere Prüfungen behalten ihre Toleranzen.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Stopped. The cuff is empty.</source>
        <translation>Gestoppt. Die Manschette ist leer.</translation>
    </message>
    <message>
        <source>Take another</source>
        <translation>Erneut messen</translation>
    </message>
    <message>
        <source>Test reading</source>
        <translation>Probemessung</translation>
    </message>
    <message>
        <source>The check cannot go on.</source>
        <translation>Die Prüfung kann nicht fortgesetzt werden.</translation>
    </message>
    <message>
        <source>The check is kept as failed.</source>
        <translation>Die Prüfung wird als nicht bestanden gespeichert.</translation>
    </message>
    <message>
        <source>The check was not finished, and is not kept.</source>
        <translation>Die Prüfung wurde nicht beendet und wird nicht gespeichert.</translation>
    </message>
    <message>
        <source>The leak test takes %1 s at %2 mmHg. Leave the tubes alone.</source>
        <translation>Die Dichtheitsprüfung dauert %1 s bei %2 mmHg. Berühren Sie die Schläuche nicht.</translation>
    </message>
    <message>
        <source>The unit is on a test volume, and on nobody's arm</source>
        <translation>Das Gerät hängt an einem Prüfvolumen, an keinem Arm</translation>
    </message>
    <message>
        <source>The unit pumps to %1 mmHg. When it holds, type what the gauge shows.</source>
        <translation>Das Gerät pumpt auf %1 mmHg. Sobald es hält, geben Sie die Anzeige des Manometers ein.</translation>
    </message>
    <message>
        <source>The unit's own value. It is not stored.</source>
        <translation>Der Gerätewert. Er wird nicht gespeichert.</translation>
    </message>
    <message>
        <source>This step fails.</source>
        <translation>Diese Stufe ist nicht bestanden.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Type the gauge's value in mmHg, as a number.</source>
        <translation>Geben Sie den Wert des Manometers als Zahl in mmHg ein.</translation>
    </message>
</context>
<context>
    <name>CuffWork</name>
    <message>
        <source>The unit restarted, which empties its cuff. Check its battery and try again.</source>
        <translation>Das Gerät ist neu gestartet; dabei wird die Manschette entlüftet. Prüfen Sie die Batterie und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>the state of its cuff</source>
        <translation>der Zustand seiner Manschette</translation>
    </message>
</context>
<context>
    <name>Dates</name>
    <message>
        <source>%1: the date is ambiguous. Nothing in the file shows whether the day or the month comes first.</source>
        <translation>%1: Das Datum ist mehrdeutig. Nichts in der Datei zeigt, ob Tag oder Monat zuerst steht.</translation>
    </message>
    <message>
        <source>%1: this date rules out the order of day and month that was asked for, so the other was used.</source>
        <translation>%1: Dieses Datum schließt die verlangte Reihenfolge von Tag und Monat aus; die andere wurde verwendet.</translation>
    </message>
    <message>
        <source>The dates are written in two orders. %1 has the day first. %2 has the month first.</source>
        <translation>Die Datumsangaben haben zwei Reihenfolgen. Tag zuerst: %1. Monat zuerst: %2.</translation>
    </message>
    <message>
        <source>The dates were read as year, month, day: in any other order the readings jump.</source>
        <translation>Die Datumsangaben wurden als Jahr, Monat, Tag gelesen: In jeder anderen Reihenfolge springen die Messungen.</translation>
    </message>
    <message>
        <source>The dates were read with the day first, as successive days. With the month first they would lie months apart.</source>
        <translation>Die Datumsangaben wurden mit dem Tag zuerst gelesen, als aufeinanderfolgende Tage. Mit dem Monat zuerst lägen sie Monate auseinander.</translation>
    </message>
    <message>
        <source>The dates were read with the month first, as successive days. With the day first they would lie months apart.</source>
        <translation>Die Datumsangaben wurden mit dem Monat zuerst gelesen, als aufeinanderfolgende Tage. Mit dem Tag zuerst lägen sie Monate auseinander.</translation>
    </message>
</context>
<context>
    <name>DayAxis</name>
    <message>
        <source>%1 %2</source>
        <comment>a day, and its month's name</comment>
        <translation>%1. %2</translation>
    </message>
</context>
<context>
    <name>DayContext</name>
    <message>
        <source>Elevated from</source>
        <translation>Erhöht ab</translation>
    </message>
    <message>
        <source>Judged days</source>
        <translation>Beurteilte Tage</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenzwert</translation>
    </message>
</context>
<context>
    <name>Decoding</name>
    <message>
        <source>As UTF-8 the text is larger than the limit of %1 MiB.</source>
        <translation>Als UTF-8 ist der Text größer als die zulässigen %1 MiB.</translation>
    </message>
    <message>
        <source>The file has bytes that are not UTF-8. Each was replaced by a mark.</source>
        <translation>Die Datei enthält Bytes, die kein UTF-8 sind. Jedes wurde durch ein Ersatzzeichen ersetzt.</translation>
    </message>
    <message>
        <source>The file has more than the limit of %1 rows.</source>
        <translation>Die Datei hat mehr als die zulässigen %1 Zeilen.</translation>
    </message>
    <message>
        <source>The file is cut off in the middle of a character.</source>
        <translation>Die Datei bricht mitten in einem Zeichen ab.</translation>
    </message>
    <message>
        <source>The file is not Unicode and was read as Windows-1252. Numbers and times do not depend on that, but letters in names and comments may be wrong.</source>
        <translation>Die Datei ist kein Unicode und wurde als Windows-1252 gelesen. Zahlen und Zeiten hängen davon nicht ab, aber Buchstaben in Namen und Kommentaren können falsch sein.</translation>
    </message>
    <message>
        <source>The text cannot be read in the encoding "%1".</source>
        <translation>Der Text ist in der Kodierung „%1“ nicht lesbar.</translation>
    </message>
    <message>
        <source>This is a PDF document. Export the readings from the monitor's program as CSV or .xlsx instead.</source>
        <translation>Dies ist ein PDF-Dokument. Exportieren Sie die Messungen aus der Software des Geräts stattdessen als CSV oder .xlsx.</translation>
    </message>
    <message>
        <source>This is a web page or an XML spreadsheet, whatever its name. Open it in a spreadsheet program, and save it as .xlsx or CSV.</source>
        <translation>Dies ist trotz des Namens eine Webseite oder XML-Tabelle. Öffnen Sie sie in einer Tabellenkalkulation und speichern Sie sie als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>This is not a text table: the file holds binary data, first in line %1.</source>
        <translation>Dies ist keine Texttabelle: Die Datei enthält Binärdaten, erstmals in Zeile %1.</translation>
    </message>
</context>
<context>
    <name>DelimitedRows</name>
    <message>
        <source>Line %1 has a cell longer than the limit of %2 bytes, or more than the limit of %3 columns.</source>
        <translation>Zeile %1 hat eine Zelle mit mehr als den zulässigen %2 Bytes oder mehr als die zulässigen %3 Spalten.</translation>
    </message>
    <message>
        <source>Line %1 has more than the limit of %2 columns.</source>
        <translation>Zeile %1 hat mehr als die zulässigen %2 Spalten.</translation>
    </message>
</context>
<context>
    <name>DeliveryWords</name>
    <message>
        <source>%1, amendment %2</source>
        <translation>%1, Nachtrag %2</translation>
    </message>
    <message>
        <source>%1, draft</source>
        <translation>%1, Entwurf</translation>
    </message>
    <message numerus="yes">
        <source>%n order(s) or cancellation(s) came in.</source>
        <translation><numerusform>%n Auftrag oder Storno ist eingegangen.</numerusform><numerusform>%n Aufträge oder Stornos sind eingegangen.</numerusform></translation>
    </message>
    <message>
        <source>Delivered.</source>
        <translation>Zugestellt.</translation>
    </message>
    <message>
        <source>It may have reached the hospital under the code %1, and the study is now filed under another. Have it withdrawn there. Only a report that is signed under the present code can be sent.</source>
        <translation>Der Bericht hat die Klinik womöglich unter der Patientennummer %1 erreicht; die Untersuchung steht jetzt unter einer anderen. Lassen Sie ihn dort entfernen. Senden lässt sich nur ein Bericht, der unter der jetzigen Nummer freigegeben ist.</translation>
    </message>
    <message>
        <source>It waits in the outbox, for a try from %1.</source>
        <translation>Der Bericht wartet im Postausgang. Nächster Versuch ab %1.</translation>
    </message>
    <message>
        <source>It was taken out of the outbox.</source>
        <translation>Der Bericht wurde aus dem Postausgang genommen.</translation>
    </message>
    <message>
        <source>Its details differ from the record</source>
        <translation>Angaben weichen von der Akte ab</translation>
    </message>
    <message>
        <source>Not delivered yet: %1</source>
        <translation>Wartet: %1</translation>
    </message>
    <message>
        <source>Order %1</source>
        <translation>Auftrag %1</translation>
    </message>
    <message>
        <source>Order %1 is cancelled</source>
        <translation>Auftrag %1 ist storniert</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Placed on %1</source>
        <translation>Erteilt am %1</translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation>Abgelehnt: %1</translation>
    </message>
    <message>
        <source>Report %1 has not been acknowledged, and will not be sent again.</source>
        <translation>Bericht %1 ist nicht quittiert und wird nicht mehr gesendet.</translation>
    </message>
    <message>
        <source>Report %1 may have reached the hospital under another patient's code. Have it withdrawn there.</source>
        <translation>Bericht %1 hat die Klinik womöglich unter einer anderen Patientennummer erreicht. Lassen Sie ihn dort entfernen.</translation>
    </message>
    <message>
        <source>Report %1 stays in the hospital's record.</source>
        <translation>Bericht %1 bleibt in der Klinikakte.</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Seit</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Untersuchung</translation>
    </message>
    <message>
        <source>Tries</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>Wanted on %1</source>
        <translation>Gewünscht am %1</translation>
    </message>
    <message>
        <source>Was sent under another patient</source>
        <translation>Für einen anderen Patienten gesendet</translation>
    </message>
    <message>
        <source>delivered</source>
        <translation>zugestellt</translation>
    </message>
    <message>
        <source>not sent</source>
        <translation>nicht gesendet</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>abgelehnt</translation>
    </message>
    <message>
        <source>under another patient</source>
        <translation>bei anderem Patienten</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>wartet</translation>
    </message>
</context>
<context>
    <name>Demo</name>
    <message>
        <source>Add the demo's notes</source>
        <translation>Angaben der Demo hinzufügen</translation>
    </message>
    <message>
        <source>Breakfast (simulated)</source>
        <translation>Frühstück (simuliert)</translation>
    </message>
    <message>
        <source>Simulated patient</source>
        <translation>Simulierter Patient</translation>
    </message>
    <message>
        <source>The demo needs the program mesor-cuff, which was not found beside this one.</source>
        <translation>Die Demo braucht das Programm mesor-cuff, das neben diesem nicht gefunden wurde.</translation>
    </message>
    <message>
        <source>The virtual unit did not start. %1</source>
        <translation>Das virtuelle Gerät ist nicht gestartet. %1</translation>
    </message>
    <message>
        <source>This is a real unit, and the demo records are open. Leave the demo first.</source>
        <translation>Dies ist ein echtes Gerät, und die Demo-Datenbank ist geöffnet. Verlassen Sie zuerst die Demo.</translation>
    </message>
    <message>
        <source>Walked home (simulated)</source>
        <translation>Heimweg zu Fuß (simuliert)</translation>
    </message>
</context>
<context>
    <name>Desks</name>
    <message>
        <source>The name or the password is wrong.</source>
        <translation>Name oder Passwort ist falsch.</translation>
    </message>
    <message>
        <source>These records have accounts. Sign in first.</source>
        <translation>Diese Datenbank hat Konten. Melden Sie sich zuerst an.</translation>
    </message>
    <message>
        <source>This is not allowed for your role (%1).</source>
        <translation>Das ist für Ihre Rolle (%1) nicht erlaubt.</translation>
    </message>
    <message>
        <source>Too many attempts have failed. Try again in %1 s.</source>
        <translation>Zu viele Fehlversuche. Versuchen Sie es in %1 s erneut.</translation>
    </message>
</context>
<context>
    <name>Dialogs</name>
    <message>
        <source>&amp;Date</source>
        <translation>&amp;Datum</translation>
    </message>
    <message>
        <source>&amp;First reading</source>
        <translation>&amp;Erste Messung</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Art</translation>
    </message>
    <message>
        <source>&amp;Last reading</source>
        <translation>&amp;Letzte Messung</translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <translation>&amp;Begründung</translation>
    </message>
    <message>
        <source>&amp;Verdict</source>
        <translation>Be&amp;urteilung</translation>
    </message>
    <message>
        <source>As the times suggest</source>
        <translation>Nach den Zeiten bestimmt</translation>
    </message>
    <message>
        <source>Choose the span</source>
        <translation>Zeitraum wählen</translation>
    </message>
    <message>
        <source>Home readings</source>
        <translation>Heimmessung</translation>
    </message>
    <message>
        <source>Let &amp;Mesor find the span</source>
        <translation>&amp;Zeitraum von Mesor bestimmen lassen</translation>
    </message>
    <message>
        <source>Mesor's: %1</source>
        <translation>Von Mesor: %1</translation>
    </message>
    <message>
        <source>On which day was the first reading, at %1, taken? The diary and the comments move with the readings.</source>
        <translation>An welchem Tag erfolgte die erste Messung, um %1? Tagebuch und Kommentare werden mit den Messungen verschoben.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Set the date</source>
        <translation>Datum setzen</translation>
    </message>
    <message>
        <source>Shift the clock</source>
        <translation>Uhrzeit verschieben</translation>
    </message>
    <message>
        <source>The first reading is now at %1. What did the patient's own watch show then? All readings move alike; the diary and the comments stay.</source>
        <translation>Die erste Messung steht jetzt auf %1. Was zeigte da die Uhr des Patienten? Alle Messungen werden gleich verschoben; Tagebuch und Kommentare bleiben.</translation>
    </message>
    <message>
        <source>The headline, the worklist and the exports will give your verdict, and the report its reason. Findings and cautions stay.</source>
        <translation>Überschrift, Arbeitsliste und Exporte nennen Ihre Beurteilung, der Bericht auch die Begründung. Auffälligkeiten und Hinweise bleiben.</translation>
    </message>
    <message>
        <source>The recording runs from %1 to %2. Readings outside the span stay in the records, but do not count.</source>
        <translation>Die Aufzeichnung reicht von %1 bis %2. Messungen außerhalb des Zeitraums bleiben gespeichert, zählen aber nicht.</translation>
    </message>
    <message>
        <source>Use this span</source>
        <translation>Zeitraum verwenden</translation>
    </message>
    <message>
        <source>Use this verdict</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Valid readings: %1</source>
        <translation>Gültige Messungen: %1</translation>
    </message>
    <message>
        <source>Worn: an ambulatory study</source>
        <translation>Getragen: Langzeitmessung</translation>
    </message>
    <message>
        <source>Your verdict</source>
        <translation>Ihre Beurteilung</translation>
    </message>
    <message>
        <source>“%1” is not a date.</source>
        <translation>„%1“ ist kein Datum.</translation>
    </message>
</context>
<context>
    <name>Distributions</name>
    <message>
        <source>Diastolic: number of readings</source>
        <translation>Diastolisch: Zahl der Messungen</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>Limit asleep</source>
        <translation>Grenzwert Schlaf</translation>
    </message>
    <message>
        <source>Limit awake</source>
        <translation>Grenzwert wach</translation>
    </message>
    <message>
        <source>Systolic: number of readings</source>
        <translation>Systolisch: Zahl der Messungen</translation>
    </message>
</context>
<context>
    <name>Documents</name>
    <message>
        <source>A comparison needs two studies.</source>
        <translation>Ein Vergleich braucht zwei Untersuchungen.</translation>
    </message>
    <message>
        <source>No such check of this unit is on record.</source>
        <translation>Eine solche Prüfung dieses Geräts ist nicht erfasst.</translation>
    </message>
    <message>
        <source>Stored settings or edits are damaged and cannot be read.</source>
        <translation>Gespeicherte Einstellungen oder Änderungen sind beschädigt und nicht lesbar.</translation>
    </message>
    <message>
        <source>This computer has no font for some letters of a name or a comment (%1), so the PDF shows boxes in their place. Install one, such as fonts-noto-core or fonts-noto-cjk, and start Mesor again.</source>
        <translation>Für einige Zeichen eines Namens oder Kommentars (%1) hat dieser Computer keine Schrift; das PDF zeigt dort Kästchen. Installieren Sie etwa fonts-noto-core oder fonts-noto-cjk und starten Sie Mesor neu.</translation>
    </message>
    <message>
        <source>This version of Mesor reads the study differently from its signed report. Sign an amendment first, so that the summary and the report agree.</source>
        <translation>Diese Mesor-Version wertet die Untersuchung anders aus als der freigegebene Bericht. Geben Sie zuerst einen Nachtrag frei, damit Patienteninformation und Bericht übereinstimmen.</translation>
    </message>
</context>
<context>
    <name>Downloading</name>
    <message>
        <source>A patient needs a code.</source>
        <translation>Ein Patient braucht eine Nummer.</translation>
    </message>
    <message>
        <source>Add a note on the download</source>
        <translation>Notiz zum Auslesen hinzufügen</translation>
    </message>
    <message>
        <source>At the download the unit's clock was %1.</source>
        <translation>Geräteuhr beim Auslesen: %1.</translation>
    </message>
    <message>
        <source>By the unit's clock, its last reading was taken on %1.</source>
        <translation>Laut Geräteuhr erfolgte die letzte Messung am %1.</translation>
    </message>
    <message>
        <source>Clearing the unit…</source>
        <translation>Gerät wird geleert…</translation>
    </message>
    <message>
        <source>Downloaded from: %1</source>
        <translation>Ausgelesen von: %1</translation>
    </message>
    <message>
        <source>Fetching the readings…</source>
        <translation>Messungen werden ausgelesen…</translation>
    </message>
    <message>
        <source>Fetching the signals…</source>
        <translation>Signale werden ausgelesen…</translation>
    </message>
    <message>
        <source>Finishing…</source>
        <translation>Wird abgeschlossen…</translation>
    </message>
    <message>
        <source>Replaying the signals…</source>
        <translation>Signale werden nachausgewertet…</translation>
    </message>
    <message>
        <source>The patient was fitted with another unit, which has not come back.</source>
        <translation>Dem Patienten wurde ein anderes Gerät angelegt, das noch nicht zurück ist.</translation>
    </message>
    <message>
        <source>The study on this unit belongs to another patient than the one you gave. Nothing was downloaded or erased. Check the code and the unit.</source>
        <translation>Die Untersuchung auf diesem Gerät gehört zu einem anderen als dem angegebenen Patienten. Nichts wurde ausgelesen oder gelöscht. Prüfen Sie Nummer und Gerät.</translation>
    </message>
    <message>
        <source>The unit has been prepared, but holds no readings yet.</source>
        <translation>Das Gerät ist vorbereitet, enthält aber noch keine Messungen.</translation>
    </message>
    <message>
        <source>The unit holds no study.</source>
        <translation>Das Gerät enthält keine Untersuchung.</translation>
    </message>
    <message>
        <source>The unit that is plugged in there does not hold this study. Nothing was changed on it.</source>
        <translation>Das dort angeschlossene Gerät enthält diese Untersuchung nicht. Daran wurde nichts geändert.</translation>
    </message>
    <message>
        <source>The unit's signals are not stored yet, so it was not erased.</source>
        <translation>Die Signale sind noch nicht gespeichert; das Gerät wurde daher nicht geleert.</translation>
    </message>
    <message>
        <source>The unit's study is not in these records, so it was not erased.</source>
        <translation>Die Untersuchung des Geräts ist nicht in dieser Datenbank und wurde daher nicht gelöscht.</translation>
    </message>
    <message>
        <source>The unit's study is not in these records.</source>
        <translation>Die Untersuchung des Geräts ist nicht in dieser Datenbank.</translation>
    </message>
    <message>
        <source>This is the wrong device: it answers, but it is not a cuff unit.</source>
        <translation>Dies ist das falsche Gerät: Es antwortet, ist aber kein Blutdruckmessgerät.</translation>
    </message>
    <message>
        <source>This unit did not say whose study it held, and the patient was fitted with another.</source>
        <translation>Dieses Gerät nannte nicht, wessen Untersuchung es enthielt, und dem Patienten wurde ein anderes angelegt.</translation>
    </message>
    <message>
        <source>This unit was prepared with other records, or its fitting was cancelled, so its token cannot be matched to a patient here. Nothing was downloaded or erased.</source>
        <translation>Dieses Gerät wurde mit einer anderen Datenbank vorbereitet, oder seine Anlage wurde storniert; seine Kennung passt hier zu keinem Patienten. Nichts wurde ausgelesen oder gelöscht.</translation>
    </message>
    <message>
        <source>Unit %1 had failed its pressure check on %2.</source>
        <translation>Gerät %1 hatte die Druckprüfung am %2 nicht bestanden.</translation>
    </message>
</context>
<context>
    <name>Drivers</name>
    <message>
        <source>%1 (not tried on hardware)</source>
        <translation>%1 (nicht an Hardware erprobt)</translation>
    </message>
    <message>
        <source>A&amp;D TM-2430</source>
        <translation>A&amp;D TM-2430</translation>
    </message>
    <message>
        <source>Mesor or other SMP unit</source>
        <translation>Mesor- oder anderes SMP-Gerät</translation>
    </message>
    <message>
        <source>Opening %1 at %2 baud.</source>
        <translation>%1 wird mit %2 Baud geöffnet.</translation>
    </message>
</context>
<context>
    <name>Edits</name>
    <message>
        <source>Someone else has changed this study meanwhile.</source>
        <translation>Jemand anderes hat diese Untersuchung inzwischen geändert.</translation>
    </message>
</context>
<context>
    <name>Erasing</name>
    <message>
        <source>Mesor cannot reach exports, the inbox folder, printed pages, or copies that were made by other means.</source>
        <translation>Exporte, Eingangsordner, Ausdrucke und anderweitig erstellte Kopien erreicht Mesor nicht.</translation>
    </message>
    <message>
        <source>The server's files may still hold the deleted rows. Have its administrator run VACUUM FULL.</source>
        <translation>Die Dateien des Servers können die gelöschten Zeilen noch enthalten. Lassen Sie dessen Administrator VACUUM FULL ausführen.</translation>
    </message>
    <message>
        <source>The server's own backups and write-ahead log hold the patient until they are replaced.</source>
        <translation>Die Sicherungen und das Write-Ahead-Log des Servers enthalten den Patienten, bis sie ersetzt werden.</translation>
    </message>
    <message>
        <source>These copies still hold the patient:</source>
        <translation>Diese Kopien enthalten den Patienten noch:</translation>
    </message>
    <message>
        <source>These waiting files were taken off the inbox, and stay in its folder:</source>
        <translation>Diese wartenden Dateien wurden aus dem Eingang genommen und bleiben in dessen Ordner:</translation>
    </message>
</context>
<context>
    <name>Exchange</name>
    <message>
        <source>%1, diastolic</source>
        <translation>%1, diastolisch</translation>
    </message>
    <message>
        <source>%1, mean pressure</source>
        <translation>%1, Mitteldruck</translation>
    </message>
    <message>
        <source>%1, pulse</source>
        <translation>%1, Puls</translation>
    </message>
    <message>
        <source>%1, systolic</source>
        <translation>%1, systolisch</translation>
    </message>
    <message>
        <source>Ambulatory blood pressure report</source>
        <translation>Befund der Langzeit-Blutdruckmessung</translation>
    </message>
    <message>
        <source>Area above the normal band</source>
        <translation>Fläche über dem Normbereich</translation>
    </message>
    <message>
        <source>Area below the normal band</source>
        <translation>Fläche unter dem Normbereich</translation>
    </message>
    <message>
        <source>Asleep mean</source>
        <translation>Mittelwert Schlafphase</translation>
    </message>
    <message>
        <source>Awake and asleep means, weighted by the hours spent in each</source>
        <translation>Mittelwerte der Wach- und Schlafphase, nach deren Dauer gewichtet</translation>
    </message>
    <message>
        <source>Awake mean</source>
        <translation>Mittelwert Wachphase</translation>
    </message>
    <message>
        <source>Evening mean</source>
        <translation>Mittelwert abends</translation>
    </message>
    <message>
        <source>Fall in sleep</source>
        <translation>Nachtabsenkung</translation>
    </message>
    <message>
        <source>Home blood pressure report</source>
        <translation>Befund der Heimblutdruckmessung</translation>
    </message>
    <message>
        <source>Home mean</source>
        <translation>Mittel zu Hause</translation>
    </message>
    <message>
        <source>Indication: %1</source>
        <translation>Indikation: %1</translation>
    </message>
    <message>
        <source>Load asleep</source>
        <translation>Blutdrucklast der Schlafphase</translation>
    </message>
    <message>
        <source>Load awake</source>
        <translation>Blutdrucklast der Wachphase</translation>
    </message>
    <message>
        <source>Load of all readings</source>
        <translation>Blutdrucklast aller Messungen</translation>
    </message>
    <message>
        <source>Mean of the readings</source>
        <translation>Mittelwert der Messungen</translation>
    </message>
    <message>
        <source>Medication: %1</source>
        <translation>Medikation: %1</translation>
    </message>
    <message>
        <source>Morning mean</source>
        <translation>Mittelwert morgens</translation>
    </message>
    <message>
        <source>Plain mean of the judged days, without the first (n = %1)</source>
        <translation>Einfacher Mittelwert der beurteilten Tage, ohne den ersten (n = %1)</translation>
    </message>
    <message>
        <source>Plain mean of the valid readings (n = %1)</source>
        <translation>Einfacher Mittelwert der gültigen Messungen (n = %1)</translation>
    </message>
    <message>
        <source>Provisional. %1</source>
        <translation>Vorläufig. %1</translation>
    </message>
    <message>
        <source>Referred by: %1</source>
        <translation>Zuweiser: %1</translation>
    </message>
    <message>
        <source>Separate readings, not a 24-hour study.</source>
        <translation>Einzelmessungen, keine Langzeitmessung.</translation>
    </message>
    <message>
        <source>Urgent. %1</source>
        <translation>Dringend. %1</translation>
    </message>
    <message>
        <source>Weighted 24-hour mean</source>
        <translation>Gewichteter 24-h-Mittelwert</translation>
    </message>
</context>
<context>
    <name>ExportFormats</name>
    <message>
        <source>A hospital needs the patient's code, so HL7 cannot leave identity out.</source>
        <translation>Eine Klinik braucht die Patientennummer. Mit HL7 lässt sich die Identität daher nicht weglassen.</translation>
    </message>
    <message>
        <source>A practice system needs the patient's code, so GDT cannot leave identity out.</source>
        <translation>Ein Praxissystem braucht die Patientennummer; GDT kann die Identität daher nicht weglassen.</translation>
    </message>
    <message>
        <source>A summary for the patient (PDF)</source>
        <translation>Patienteninformation (PDF)</translation>
    </message>
    <message>
        <source>Everything, with signals and edits (Mesor archive)</source>
        <translation>Alles, mit Signalen und Änderungen (Mesor-Archiv)</translation>
    </message>
    <message>
        <source>For a health record (FHIR)</source>
        <translation>Für eine elektronische Akte (FHIR)</translation>
    </message>
    <message>
        <source>For a hospital's record (HL7 v2)</source>
        <translation>Für die Klinikakte (HL7 v2)</translation>
    </message>
    <message>
        <source>For the practice system (GDT, with the report)</source>
        <translation>Für das Praxissystem (GDT, mit Bericht)</translation>
    </message>
    <message>
        <source>The chart (PNG)</source>
        <translation>Das Diagramm (PNG)</translation>
    </message>
    <message>
        <source>The normal band in use (CSV)</source>
        <translation>Der verwendete Normbereich (CSV)</translation>
    </message>
    <message>
        <source>The readings (CSV)</source>
        <translation>Die Messungen (CSV)</translation>
    </message>
    <message>
        <source>The report (PDF)</source>
        <translation>Der Bericht (PDF)</translation>
    </message>
    <message>
        <source>There is no format called "%1".</source>
        <translation>Es gibt kein Format namens „%1“.</translation>
    </message>
    <message>
        <source>This study uses no band.</source>
        <translation>Diese Untersuchung verwendet keinen Normbereich.</translation>
    </message>
</context>
<context>
    <name>Exporting</name>
    <message>
        <source>An earlier signed report is given only as it was signed: as a PDF, with identity.</source>
        <translation>Ein früher freigegebener Bericht wird nur wie freigegeben ausgegeben: als PDF, mit Identität.</translation>
    </message>
    <message>
        <source>This version of Mesor gives other figures than the signed report. Sign an amendment first, so that figures and report agree.</source>
        <translation>Diese Mesor-Version ergibt andere Werte als der freigegebene Bericht. Geben Sie zuerst einen Nachtrag frei, damit Werte und Bericht übereinstimmen.</translation>
    </message>
    <message>
        <source>Writing %1 would destroy the data that it is made from. Choose another name.</source>
        <translation>Das Schreiben von %1 würde die zugrunde liegenden Daten zerstören. Wählen Sie einen anderen Namen.</translation>
    </message>
</context>
<context>
    <name>Exports</name>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1-Dateien (*.%2)</translation>
    </message>
    <message>
        <source>A row for every study that the search finds (CSV)</source>
        <translation>Eine Zeile je gefundener Untersuchung (CSV)</translation>
    </message>
    <message>
        <source>Export the list</source>
        <translation>Liste exportieren</translation>
    </message>
    <message>
        <source>Export the study</source>
        <translation>Untersuchung exportieren</translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation>Trotzdem speichern</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Gespeichert: %1</translation>
    </message>
    <message>
        <source>Saved %1. Studies: %2</source>
        <translation>Gespeichert: %1. Untersuchungen: %2</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>The file was not saved.</source>
        <translation>Die Datei wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Writing the table…</source>
        <translation>Tabelle wird geschrieben…</translation>
    </message>
    <message>
        <source>study</source>
        <translation>Untersuchung</translation>
    </message>
</context>
<context>
    <name>Fhir</name>
    <message>
        <source>Blood pressure</source>
        <translation>Blutdruck</translation>
    </message>
    <message>
        <source>Brachial augmentation index</source>
        <translation>Brachialer Augmentationsindex</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>From the repeats at one scheduled time</source>
        <translation>Aus den Wiederholungen zu einem Messzeitpunkt</translation>
    </message>
    <message>
        <source>Mean pressure, calculated from systolic and diastolic</source>
        <translation>Mitteldruck, aus systolischem und diastolischem Druck berechnet</translation>
    </message>
    <message>
        <source>Provisional</source>
        <translation>Vorläufig</translation>
    </message>
    <message>
        <source>The study's times have no offset from UTC, and FHIR needs one. Name a time zone.</source>
        <translation>Den Zeiten der Untersuchung fehlt der Versatz zu UTC, den FHIR braucht. Geben Sie eine Zeitzone an.</translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation>Dringend</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>Cannot write %1: its folder does not exist.</source>
        <translation>%1 kann nicht geschrieben werden: Der Ordner existiert nicht.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei ist nicht lesbar: %1.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MiB.</source>
        <translation>Die Datei ist größer als die zulässigen %1 MiB.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Dies ist ein Ordner, keine Datei.</translation>
    </message>
</context>
<context>
    <name>FirstPage</name>
    <message>
        <source>%1, in full</source>
        <translation>%1, vollständig</translation>
    </message>
    <message numerus="yes">
        <source>%n more in the longer report</source>
        <translation><numerusform>%n weiterer Eintrag im längeren Bericht</numerusform><numerusform>%n weitere im längeren Bericht</numerusform></translation>
    </message>
    <message numerus="yes">
        <source>%n more on page 2</source>
        <translation><numerusform>%n weiterer Eintrag auf Seite 2</numerusform><numerusform>%n weitere auf Seite 2</numerusform></translation>
    </message>
    <message numerus="yes">
        <source>%n more on the following pages</source>
        <translation><numerusform>%n weiterer Eintrag auf den Folgeseiten</numerusform><numerusform>%n weitere auf den Folgeseiten</numerusform></translation>
    </message>
    <message>
        <source>Also found: %1.</source>
        <translation>Außerdem auffällig: %1.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Diary</source>
        <translation>Tagebuch</translation>
    </message>
    <message>
        <source>Doctor's comment</source>
        <translation>Ärztlicher Kommentar</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Auffälligkeit</translation>
    </message>
    <message>
        <source>Highest and lowest systolic</source>
        <translation>Systolische Extremwerte</translation>
    </message>
    <message>
        <source>It replaces the earlier report. Reason: %1</source>
        <translation>Er ersetzt den früheren Bericht. Grund: %1</translation>
    </message>
    <message>
        <source>Judged days and the first</source>
        <translation>Extremwerte, samt erstem Tag</translation>
    </message>
    <message>
        <source>Medication</source>
        <translation>Medikation</translation>
    </message>
    <message>
        <source>No comments</source>
        <translation>Keine Einträge</translation>
    </message>
    <message>
        <source>Not recorded</source>
        <translation>Nicht erfasst</translation>
    </message>
    <message>
        <source>Recorded %1</source>
        <translation>Aufgezeichnet %1</translation>
    </message>
    <message>
        <source>Reviewing doctor: name and signature</source>
        <translation>Befundet von: Name und Unterschrift</translation>
    </message>
    <message>
        <source>Signed as provisional, acknowledging: %1.</source>
        <translation>Als vorläufig freigegeben; zur Kenntnis genommen: %1.</translation>
    </message>
    <message>
        <source>The whole text is on page 2.</source>
        <translation>Der ganze Text steht auf Seite 2.</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Beurteilung</translation>
    </message>
    <message>
        <source>percentiles %1 and %2</source>
        <translation>Perzentilen %1 und %2</translation>
    </message>
</context>
<context>
    <name>FollowUp</name>
    <message>
        <source>24-h mean, mmHg</source>
        <translation>24-h-Mittel, mmHg</translation>
    </message>
    <message>
        <source>A comparison needs two studies.</source>
        <translation>Ein Vergleich braucht zwei Untersuchungen.</translation>
    </message>
    <message>
        <source>Above the band, mmHg·h</source>
        <translation>Über Normbereich, mmHg·h</translation>
    </message>
    <message>
        <source>Asleep</source>
        <translation>Schlafphase</translation>
    </message>
    <message>
        <source>Awake</source>
        <translation>Wachphase</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Normbereich</translation>
    </message>
    <message>
        <source>Below the band, mmHg·h</source>
        <translation>Unter Normbereich, mmHg·h</translation>
    </message>
    <message>
        <source>Central systolic (the monitor's), mmHg</source>
        <translation>Zentral systolisch (Gerät), mmHg</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Fall in sleep, %</source>
        <translation>Nachtabsenkung, %</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Follow-up</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>From %1 to %2 the 24-hour mean went from %3 to %4 mmHg (%5).</source>
        <translation>Vom %1 bis zum %2 änderte sich der 24-h-Mittelwert von %3 auf %4 mmHg (%5).</translation>
    </message>
    <message>
        <source>Medication</source>
        <translation>Medikation</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Pulse-wave velocity (the monitor's), m/s</source>
        <translation>Pulswellengeschwindigkeit (Gerät), m/s</translation>
    </message>
    <message>
        <source>Smoothness index</source>
        <translation>Smoothness-Index</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Studies %1 and %2 differ in band or harmonics, so their areas are not compared.</source>
        <translation>Die Untersuchungen %1 und %2 unterscheiden sich in Normbereich oder Harmonischen; ihre Flächen werden nicht verglichen.</translation>
    </message>
    <message>
        <source>Study %1 is not adequate, so its figures are uncertain.</source>
        <translation>Die Daten von Untersuchung %1 sind unzureichend, ihre Werte daher unsicher.</translation>
    </message>
    <message>
        <source>Study %1 is provisional: %2.</source>
        <translation>Untersuchung %1 ist vorläufig: %2.</translation>
    </message>
    <message>
        <source>Study %1 may be someone else's: check that first.</source>
        <translation>Untersuchung %1 gehört möglicherweise zu einer anderen Person: Prüfen Sie das zuerst.</translation>
    </message>
    <message>
        <source>not recorded</source>
        <translation>nicht erfasst</translation>
    </message>
    <message>
        <source>not treated</source>
        <translation>unbehandelt</translation>
    </message>
</context>
<context>
    <name>FollowUpChart</name>
    <message>
        <source>Normal band of study %1</source>
        <translation>Normbereich von Untersuchung %1</translation>
    </message>
    <message>
        <source>The daily rhythm (X) of each study, by time of day</source>
        <translation>Tagesrhythmus (X) jeder Untersuchung nach Uhrzeit</translation>
    </message>
</context>
<context>
    <name>ForPatient</name>
    <message>
        <source>A doctor has not yet signed this result.</source>
        <translation>Dieses Ergebnis ist noch nicht ärztlich freigegeben.</translation>
    </message>
    <message>
        <source>At home</source>
        <translation>Zu Hause</translation>
    </message>
    <message>
        <source>Call the emergency number if you have chest pain, a severe headache, shortness of breath, weakness or trouble seeing or speaking, or if you faint.</source>
        <translation>Wählen Sie den Notruf bei Brustschmerzen, starken Kopfschmerzen, Atemnot, Schwäche, Seh- oder Sprachstörungen oder einer Ohnmacht.</translation>
    </message>
    <message>
        <source>Called high from</source>
        <translation>Zu hoch ab</translation>
    </message>
    <message>
        <source>Day and night together</source>
        <translation>Tag und Nacht zusammen</translation>
    </message>
    <message>
        <source>Do not start, stop or change any medicine because of this page.</source>
        <translation>Nehmen Sie wegen dieses Blatts kein Medikament neu ein, setzen Sie keines ab und ändern Sie nichts an der Einnahme.</translation>
    </message>
    <message>
        <source>In the evening</source>
        <translation>Abends</translation>
    </message>
    <message>
        <source>In the morning</source>
        <translation>Morgens</translation>
    </message>
    <message>
        <source>On average, your blood pressure was a little raised, but not high.</source>
        <translation>Ihr Blutdruck war im Durchschnitt leicht erhöht, aber nicht im Bereich eines Bluthochdrucks.</translation>
    </message>
    <message>
        <source>On average, your blood pressure was high.</source>
        <translation>Ihr Blutdruck war im Durchschnitt zu hoch.</translation>
    </message>
    <message>
        <source>On average, your blood pressure was not high.</source>
        <translation>Ihr Blutdruck war im Durchschnitt nicht zu hoch.</translation>
    </message>
    <message>
        <source>The first number is the pressure when your heart beats, and the second is the pressure between beats. Either can make an average high. Single readings go up and down in everyone, so doctors look mainly at the averages.</source>
        <translation>Der erste Wert ist der Druck, wenn Ihr Herz schlägt, der zweite der Druck zwischen den Schlägen. Schon einer von beiden kann einen Durchschnitt zu hoch machen. Einzelwerte schwanken bei jedem Menschen; deshalb zählt vor allem der Durchschnitt.</translation>
    </message>
    <message>
        <source>The readings that were taken were high.</source>
        <translation>Die gemessenen Werte waren zu hoch.</translation>
    </message>
    <message>
        <source>There were too few readings for a clear result.</source>
        <translation>Für ein eindeutiges Ergebnis gab es zu wenige Messungen.</translation>
    </message>
    <message>
        <source>These averages are of your readings from %1 to %2.</source>
        <translation>Diese Durchschnittswerte stammen aus Ihren Messungen vom %1 bis zum %2.</translation>
    </message>
    <message>
        <source>This is your doctor's own judgement, which takes more into account than the numbers below.</source>
        <translation>Dies ist die Einschätzung Ihrer Ärztin oder Ihres Arztes; sie berücksichtigt mehr als die Zahlen unten.</translation>
    </message>
    <message>
        <source>This result is not certain, and could change.</source>
        <translation>Dieses Ergebnis ist nicht sicher und kann sich noch ändern.</translation>
    </message>
    <message>
        <source>This result should not wait. If nobody has spoken to you about it yet, contact the clinic today.</source>
        <translation>Dieses Ergebnis duldet keinen Aufschub. Wenn noch niemand mit Ihnen darüber gesprochen hat, melden Sie sich noch heute in der Praxis.</translation>
    </message>
    <message>
        <source>This test did not give a clear result.</source>
        <translation>Diese Untersuchung hat kein eindeutiges Ergebnis erbracht.</translation>
    </message>
    <message>
        <source>While you slept</source>
        <translation>Während Sie schliefen</translation>
    </message>
    <message>
        <source>While you were awake</source>
        <translation>Während Sie wach waren</translation>
    </message>
    <message>
        <source>With your treatment, your blood pressure was not high.</source>
        <translation>Unter Ihrer Behandlung war Ihr Blutdruck nicht zu hoch.</translation>
    </message>
    <message>
        <source>Your average</source>
        <translation>Ihr Durchschnitt</translation>
    </message>
    <message>
        <source>Your blood pressure dropped low at times.</source>
        <translation>Ihr Blutdruck fiel zeitweise auf niedrige Werte.</translation>
    </message>
    <message>
        <source>Your blood pressure rose very high at times.</source>
        <translation>Ihr Blutdruck stieg zeitweise sehr hoch.</translation>
    </message>
    <message>
        <source>Your blood pressure was high in the mornings only.</source>
        <translation>Ihr Blutdruck war nur morgens zu hoch.</translation>
    </message>
    <message>
        <source>Your blood pressure was high while you slept.</source>
        <translation>Ihr Blutdruck war im Schlaf zu hoch.</translation>
    </message>
    <message>
        <source>Your blood pressure was higher in the first hour, and then settled.</source>
        <translation>Ihr Blutdruck war in der ersten Stunde höher und ging dann zurück.</translation>
    </message>
    <message>
        <source>Your blood pressure was not high by day, but it was high while you slept.</source>
        <translation>Ihr Blutdruck war tagsüber nicht zu hoch, wohl aber im Schlaf.</translation>
    </message>
    <message>
        <source>Your blood pressure was on the low side.</source>
        <translation>Ihr Blutdruck war eher niedrig.</translation>
    </message>
    <message>
        <source>Your blood pressure was very high in the weeks before.</source>
        <translation>Ihr Blutdruck war in den Wochen davor sehr hoch.</translation>
    </message>
    <message>
        <source>Your blood pressure was very high.</source>
        <translation>Ihr Blutdruck war sehr hoch.</translation>
    </message>
    <message>
        <source>Your blood pressure was very low.</source>
        <translation>Ihr Blutdruck war sehr niedrig.</translation>
    </message>
    <message>
        <source>Your doctor will judge these readings for you.</source>
        <translation>Ihre Ärztin oder Ihr Arzt wird diese Werte für Sie beurteilen.</translation>
    </message>
    <message>
        <source>Your doctor will tell you what this means for you.</source>
        <translation>Ihre Ärztin oder Ihr Arzt erklärt Ihnen, was das für Sie bedeutet.</translation>
    </message>
    <message>
        <source>Your pulse was fast.</source>
        <translation>Ihr Puls war schnell.</translation>
    </message>
    <message>
        <source>Your pulse was slow.</source>
        <translation>Ihr Puls war langsam.</translation>
    </message>
    <message>
        <source>Your pulse was uneven.</source>
        <translation>Ihr Puls war ungleichmäßig.</translation>
    </message>
</context>
<context>
    <name>Gdt</name>
    <message>
        <source>%1 has a character that GDT cannot carry in %2: "%3".</source>
        <translation>%1 enthält ein Zeichen, das GDT in %2 nicht übertragen kann: „%3“.</translation>
    </message>
    <message>
        <source>%1 is longer than the %2 characters of a GDT line.</source>
        <translation>%1 ist länger als die %2 Zeichen einer GDT-Zeile.</translation>
    </message>
    <message>
        <source>A GDT result needs a patient code, by which the practice system files it.</source>
        <translation>Ein GDT-Ergebnis braucht eine Patientennummer, nach der das Praxissystem es ablegt.</translation>
    </message>
    <message>
        <source>Draft: not signed.</source>
        <translation>Entwurf: nicht freigegeben.</translation>
    </message>
    <message>
        <source>GDT field %1 is not text in %2.</source>
        <translation>GDT-Feld %1 ist kein Text in %2.</translation>
    </message>
    <message>
        <source>Line %1 of the GDT file does not begin with a length and a field number.</source>
        <translation>Zeile %1 der GDT-Datei beginnt nicht mit Länge und Feldkennung.</translation>
    </message>
    <message>
        <source>The GDT character set (field 9206) is not 1, 2 or 3.</source>
        <translation>Der GDT-Zeichensatz (Feld 9206) ist nicht 1, 2 oder 3.</translation>
    </message>
    <message>
        <source>The GDT file gives field %1 more than once, with different contents.</source>
        <translation>Die GDT-Datei enthält Feld %1 mehrfach mit verschiedenem Inhalt.</translation>
    </message>
    <message>
        <source>The GDT file holds more than one record.</source>
        <translation>Die GDT-Datei enthält mehr als einen Satz.</translation>
    </message>
    <message>
        <source>The GDT record is of type %1. Mesor reads the requests 6301, 6302 and 6311.</source>
        <translation>Der GDT-Satz hat die Satzart %1. Mesor liest die Anforderungen 6301, 6302 und 6311.</translation>
    </message>
    <message>
        <source>The GDT request has no patient code (field 3000).</source>
        <translation>Der GDT-Anforderung fehlt die Patientennummer (Feld 3000).</translation>
    </message>
    <message>
        <source>The birth date "%1" (GDT field 3103) is not a date as DDMMYYYY.</source>
        <translation>Das Geburtsdatum „%1“ (GDT-Feld 3103) ist kein Datum der Form TTMMJJJJ.</translation>
    </message>
    <message>
        <source>The character set %1 is not installed.</source>
        <translation>Der Zeichensatz %1 ist nicht installiert.</translation>
    </message>
    <message>
        <source>The conclusion and comments are too long for a GDT record, which holds %1 bytes.</source>
        <translation>Befund und Kommentare sind zu lang für einen GDT-Satz, der %1 Bytes fasst.</translation>
    </message>
    <message>
        <source>The device's name</source>
        <translation>Der Name des Geräts</translation>
    </message>
    <message>
        <source>The file is too large to be a GDT request.</source>
        <translation>Die Datei ist zu groß für eine GDT-Anforderung.</translation>
    </message>
    <message>
        <source>The patient code</source>
        <translation>Die Patientennummer</translation>
    </message>
    <message>
        <source>The practice system's name</source>
        <translation>Der Name des Praxissystems</translation>
    </message>
    <message>
        <source>The report's path</source>
        <translation>Der Pfad des Berichts</translation>
    </message>
    <message>
        <source>This is not a GDT file: it does not begin with a record type (field 8000).</source>
        <translation>Dies ist keine GDT-Datei: Sie beginnt nicht mit einer Satzart (Feld 8000).</translation>
    </message>
</context>
<context>
    <name>Glance</name>
    <message>
        <source>%1 (doctor's verdict)</source>
        <translation>%1 (ärztliche Beurteilung)</translation>
    </message>
    <message>
        <source>%1 very low or very high readings (systolic %2 to %3) were excluded by hand: %4.</source>
        <translation>%1 sehr niedrige oder sehr hohe Messwerte (systolisch %2 bis %3) wurden manuell ausgeschlossen: %4.</translation>
    </message>
    <message numerus="yes">
        <source>%n reading(s)</source>
        <translation><numerusform>%n Messung</numerusform><numerusform>%n Messungen</numerusform></translation>
    </message>
    <message>
        <source>24 hours</source>
        <translation>24 Stunden</translation>
    </message>
    <message>
        <source>By today's rules: %1</source>
        <translation>Nach heutigen Regeln: %1</translation>
    </message>
    <message>
        <source>Days judged</source>
        <translation>Beurteilte Tage</translation>
    </message>
    <message>
        <source>Evening</source>
        <translation>Abends</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Ausgeschlossen</translation>
    </message>
    <message>
        <source>Extreme readings excluded</source>
        <translation>Extremwerte ausgeschlossen</translation>
    </message>
    <message>
        <source>Fall in sleep</source>
        <translation>Nachtabsenkung</translation>
    </message>
    <message>
        <source>Home mean</source>
        <translation>Mittel zu Hause</translation>
    </message>
    <message>
        <source>Latest day</source>
        <translation>Letzter Tag</translation>
    </message>
    <message>
        <source>Morning</source>
        <translation>Morgens</translation>
    </message>
    <message>
        <source>Provisional</source>
        <translation>Vorläufig</translation>
    </message>
    <message>
        <source>Provisional: %1</source>
        <translation>Vorläufig: %1</translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation>Dringend</translation>
    </message>
    <message>
        <source>Whose study</source>
        <translation>Zuordnung</translation>
    </message>
    <message>
        <source>after the first</source>
        <translation>ohne den ersten</translation>
    </message>
    <message>
        <source>asleep</source>
        <translation>im Schlaf</translation>
    </message>
    <message>
        <source>at home</source>
        <translation>zu Hause</translation>
    </message>
    <message>
        <source>awake</source>
        <translation>wach</translation>
    </message>
    <message>
        <source>elevated ≥ %1</source>
        <translation>erhöht ≥ %1</translation>
    </message>
    <message>
        <source>enough</source>
        <translation>ausreichend</translation>
    </message>
    <message>
        <source>high ≥ %1</source>
        <translation>hoch ≥ %1</translation>
    </message>
    <message>
        <source>low</source>
        <translation>niedrig</translation>
    </message>
    <message>
        <source>no limit applies</source>
        <translation>kein Grenzwert</translation>
    </message>
    <message>
        <source>no reason was given</source>
        <translation>ohne Angabe eines Grundes</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>nicht gemessen</translation>
    </message>
    <message>
        <source>systolic</source>
        <translation>systolisch</translation>
    </message>
    <message>
        <source>systolic; it rose</source>
        <translation>systolisch; Anstieg</translation>
    </message>
    <message>
        <source>too few</source>
        <translation>zu wenige</translation>
    </message>
    <message>
        <source>too few readings</source>
        <translation>zu wenige Werte</translation>
    </message>
    <message>
        <source>uncertain</source>
        <translation>unsicher</translation>
    </message>
    <message>
        <source>under %1</source>
        <translation>unter %1</translation>
    </message>
    <message>
        <source>very high</source>
        <translation>sehr hoch</translation>
    </message>
    <message>
        <source>very low</source>
        <translation>sehr niedrig</translation>
    </message>
</context>
<context>
    <name>Headline</name>
    <message>
        <source>%1 (doctor's verdict)</source>
        <translation>%1 (ärztliche Beurteilung)</translation>
    </message>
    <message>
        <source>%1 (provisional)</source>
        <translation>%1 (vorläufig)</translation>
    </message>
    <message>
        <source>%1, not high where measured</source>
        <translation>%1, soweit gemessen nicht zu hoch</translation>
    </message>
    <message>
        <source>%1, points to elevated pressure</source>
        <translation>%1, Hinweis auf erhöhten Blutdruck</translation>
    </message>
    <message>
        <source>%1, points to hypertension</source>
        <translation>%1, Hinweis auf Hypertonie</translation>
    </message>
    <message>
        <source>%1, points to normal pressure</source>
        <translation>%1, Hinweis auf normalen Blutdruck</translation>
    </message>
    <message>
        <source>%1, points to uncontrolled hypertension</source>
        <translation>%1, Hinweis auf unkontrollierte Hypertonie</translation>
    </message>
    <message>
        <source>%1, sleep assumed</source>
        <translation>%1, Schlafzeit angenommen</translation>
    </message>
    <message>
        <source>controlled at home</source>
        <translation>kontrollierte Hypertonie (Heimmessung)</translation>
    </message>
    <message>
        <source>controlled hypertension</source>
        <translation>kontrollierte Hypertonie</translation>
    </message>
    <message>
        <source>high at home</source>
        <translation>zu Hause zu hoch</translation>
    </message>
    <message>
        <source>high at home in the morning only</source>
        <translation>zu Hause nur morgens zu hoch</translation>
    </message>
    <message>
        <source>home mean not high</source>
        <translation>Mittel zu Hause nicht zu hoch</translation>
    </message>
    <message>
        <source>home readings</source>
        <translation>Heimmessung</translation>
    </message>
    <message>
        <source>home readings, no verdict</source>
        <translation>Heimmessung, keine Beurteilung</translation>
    </message>
    <message>
        <source>inconclusive</source>
        <translation>nicht abschließend beurteilbar</translation>
    </message>
    <message>
        <source>night-time hypertension</source>
        <translation>nächtliche Hypertonie</translation>
    </message>
    <message>
        <source>no hypertension</source>
        <translation>keine Hypertonie</translation>
    </message>
    <message>
        <source>no verdict</source>
        <translation>keine Beurteilung</translation>
    </message>
    <message>
        <source>normal at home</source>
        <translation>zu Hause normal</translation>
    </message>
    <message>
        <source>too few home readings</source>
        <translation>zu wenige Heimmessungen</translation>
    </message>
    <message>
        <source>uncontrolled at home</source>
        <translation>unkontrollierte Hypertonie (Heimmessung)</translation>
    </message>
    <message>
        <source>uncontrolled hypertension</source>
        <translation>unkontrollierte Hypertonie</translation>
    </message>
    <message>
        <source>uncontrolled night-time hypertension</source>
        <translation>unkontrollierte nächtliche Hypertonie</translation>
    </message>
    <message>
        <source>under the limit awake, high asleep</source>
        <translation>wach unter dem Grenzwert, im Schlaf zu hoch</translation>
    </message>
</context>
<context>
    <name>Hl7</name>
    <message>
        <source>%1-%2 of the order is too long.</source>
        <translation>Das Feld %1-%2 des Auftrags ist zu lang.</translation>
    </message>
    <message>
        <source>Amendment %1: %2</source>
        <translation>Nachtrag %1: %2</translation>
    </message>
    <message>
        <source>An HL7 result needs a patient code, by which the receiver files it.</source>
        <translation>Ein HL7-Ergebnis braucht eine Patientennummer, nach der der Empfänger es ablegt.</translation>
    </message>
    <message>
        <source>An order must name one patient, in one PID segment.</source>
        <translation>Ein Auftrag muss genau einen Patienten nennen, in einem PID-Segment.</translation>
    </message>
    <message>
        <source>Caution</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Draft: not signed.</source>
        <translation>Entwurf: nicht freigegeben.</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Auffälligkeit</translation>
    </message>
    <message>
        <source>Line %1 of the HL7 file does not begin with a segment's name.</source>
        <translation>Zeile %1 der HL7-Datei beginnt nicht mit dem Namen eines Segments.</translation>
    </message>
    <message>
        <source>The HL7 file holds more than the limit of %1 orders.</source>
        <translation>Die HL7-Datei enthält mehr als die erlaubten %1 Aufträge.</translation>
    </message>
    <message>
        <source>The HL7 file is larger than the limit of %1 MiB.</source>
        <translation>Die HL7-Datei ist größer als die erlaubten %1 MiB.</translation>
    </message>
    <message>
        <source>The HL7 message does not name five different delimiters after MSH.</source>
        <translation>Die HL7-Nachricht nennt nach MSH keine fünf verschiedenen Trennzeichen.</translation>
    </message>
    <message>
        <source>The HL7 message holds no order: it has no ORC segment.</source>
        <translation>Die HL7-Nachricht enthält keinen Auftrag: Ihr fehlt das ORC-Segment.</translation>
    </message>
    <message>
        <source>The HL7 message is not text in its character set (MSH-18).</source>
        <translation>Die HL7-Nachricht ist kein Text in ihrem Zeichensatz (MSH-18).</translation>
    </message>
    <message>
        <source>The HL7 message is of type "%1" (MSH-9). Mesor takes orders, ORM^O01.</source>
        <translation>Die HL7-Nachricht hat den Typ „%1“ (MSH-9). Mesor nimmt Aufträge an, ORM^O01.</translation>
    </message>
    <message>
        <source>The HL7 message's character set (MSH-18), %1, is not one that Mesor reads.</source>
        <translation>Den Zeichensatz %1 der HL7-Nachricht (MSH-18) kann Mesor nicht lesen.</translation>
    </message>
    <message>
        <source>The answer has no acknowledgement code (MSA-1).</source>
        <translation>Der Antwort fehlt der Quittungscode (MSA-1).</translation>
    </message>
    <message>
        <source>The order gives several patient codes (PID-3). An administrator must name the authority whose code counts, with the destination.</source>
        <translation>Der Auftrag nennt mehrere Patientennummern (PID-3). Ein Administrator muss unter „Berichtversand“ die Vergabestelle eintragen, deren Nummer gilt.</translation>
    </message>
    <message>
        <source>The order gives two different numbers, in ORC-2 and OBR-2.</source>
        <translation>Der Auftrag nennt in ORC-2 und OBR-2 zwei verschiedene Nummern.</translation>
    </message>
    <message>
        <source>The order has no number (ORC-2 or OBR-2).</source>
        <translation>Dem Auftrag fehlt die Nummer (ORC-2 oder OBR-2).</translation>
    </message>
    <message>
        <source>The order has no patient code (PID-3) from the authority %1.</source>
        <translation>Dem Auftrag fehlt eine Patientennummer (PID-3) der Vergabestelle %1.</translation>
    </message>
    <message>
        <source>The order has no patient code (PID-3).</source>
        <translation>Dem Auftrag fehlt die Patientennummer (PID-3).</translation>
    </message>
    <message>
        <source>The order's birth date (PID-7) is not a date as YYYYMMDD.</source>
        <translation>Das Geburtsdatum im Auftrag (PID-7) ist kein Datum der Form JJJJMMTT.</translation>
    </message>
    <message>
        <source>The order's control code (ORC-1) is "%1". Mesor takes NW, XO, SC, CA, OC, CR, DC, OD and DR.</source>
        <translation>Der Steuercode des Auftrags (ORC-1) ist „%1“. Mesor nimmt NW, XO, SC, CA, OC, CR, DC, OD und DR an.</translation>
    </message>
    <message>
        <source>The order's patient code (PID-3) is too long, or has a line break.</source>
        <translation>Die Patientennummer im Auftrag (PID-3) ist zu lang oder enthält einen Zeilenumbruch.</translation>
    </message>
    <message>
        <source>The patient's code, the order's number or the report's path has a character that this HL7 message cannot carry.</source>
        <translation>Patientennummer, Auftragsnummer oder Pfad des Berichts enthalten ein Zeichen, das diese HL7-Nachricht nicht übertragen kann.</translation>
    </message>
    <message>
        <source>The verdict is provisional</source>
        <translation>Die Beurteilung ist vorläufig</translation>
    </message>
    <message>
        <source>This is not an HL7 message: it does not begin with MSH.</source>
        <translation>Dies ist keine HL7-Nachricht: Sie beginnt nicht mit MSH.</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Beurteilung</translation>
    </message>
</context>
<context>
    <name>Hospital</name>
    <message>
        <source>%1 was not taken. Nothing in the records has changed.</source>
        <translation>%1 wurde nicht übernommen. Die Datenbank ist unverändert.</translation>
    </message>
    <message>
        <source>&amp;Order</source>
        <translation>Au&amp;ftrag</translation>
    </message>
    <message>
        <source>&amp;Send now…</source>
        <translation>Jetzt &amp;senden…</translation>
    </message>
    <message>
        <source>&amp;Take out…</source>
        <translation>&amp;Herausnehmen…</translation>
    </message>
    <message>
        <source>A report that waits is tried again by itself while Mesor runs at any desk. One that was refused is not.</source>
        <translation>Wartende Berichte werden von selbst erneut gesendet, solange Mesor an einem Arbeitsplatz läuft. Für abgelehnte gilt das nicht.</translation>
    </message>
    <message>
        <source>Cancel the order</source>
        <translation>Auftrag stornieren</translation>
    </message>
    <message>
        <source>Cancel the order for %1?</source>
        <translation>Auftrag für %1 stornieren?</translation>
    </message>
    <message>
        <source>Certificates (*.pem *.crt);;All files (*)</source>
        <translation>Zertifikate (*.pem *.crt);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Choose the authority's certificate</source>
        <translation>Zertifikat der Zertifizierungsstelle wählen</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbindung wird hergestellt…</translation>
    </message>
    <message>
        <source>Do so once the hospital has withdrawn it from this patient's record.</source>
        <translation>Tun Sie das erst, wenn die Klinik ihn aus der Akte dieses Patienten entfernt hat.</translation>
    </message>
    <message>
        <source>Drafts, simulated studies and reports that have been delivered are left out.</source>
        <translation>Entwürfe, simulierte Untersuchungen und bereits zugestellte Berichte werden ausgelassen.</translation>
    </message>
    <message>
        <source>From now on, each report is sent when it is signed.</source>
        <translation>Ab jetzt wird jeder Bericht bei der Freigabe gesendet.</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>It has been delivered, and goes again under the same identifier.</source>
        <translation>Er wurde bereits zugestellt und geht erneut unter derselben Kennung hinaus.</translation>
    </message>
    <message>
        <source>It is not signed, and goes as preliminary.</source>
        <translation>Er ist nicht freigegeben und wird als vorläufig gesendet.</translation>
    </message>
    <message>
        <source>It is simulated, and goes marked as a test.</source>
        <translation>Er ist simuliert und wird als Test gekennzeichnet.</translation>
    </message>
    <message>
        <source>It is taken from another of the patient's studies, which has not been signed.</source>
        <translation>Er wird einer anderen, nicht freigegebenen Untersuchung des Patienten entzogen.</translation>
    </message>
    <message>
        <source>It leaves the worklist. The hospital is not told.</source>
        <translation>Er verschwindet aus der Arbeitsliste. Die Klinik wird nicht benachrichtigt.</translation>
    </message>
    <message>
        <source>Its signed report is kept, and it will need an amendment.</source>
        <translation>Der freigegebene Bericht bleibt erhalten; ein Nachtrag wird nötig.</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Mesor stops trying, so the report must reach the hospital in another way.</source>
        <translation>Mesor versucht es nicht weiter. Der Bericht muss die Klinik also auf anderem Weg erreichen.</translation>
    </message>
    <message>
        <source>No destination is set, so nothing is sent.</source>
        <translation>Es ist kein Ziel eingerichtet, daher wird nichts gesendet.</translation>
    </message>
    <message>
        <source>No order</source>
        <translation>Kein Auftrag</translation>
    </message>
    <message>
        <source>None of these is to be sent.</source>
        <translation>Davon ist nichts zu senden.</translation>
    </message>
    <message>
        <source>Outbox</source>
        <translation>Postausgang</translation>
    </message>
    <message numerus="yes">
        <source>Put %n signed report(s) into the outbox?</source>
        <translation><numerusform>%n freigegebenen Bericht in den Postausgang legen?</numerusform><numerusform>%n freigegebene Berichte in den Postausgang legen?</numerusform></translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Send the report of %1?</source>
        <translation>Bericht für %1 senden?</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Wird gesendet…</translation>
    </message>
    <message>
        <source>Take it out</source>
        <translation>Herausnehmen</translation>
    </message>
    <message>
        <source>Take the report of %1 out of the outbox?</source>
        <translation>Bericht für %1 aus dem Postausgang nehmen?</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Das hat nicht funktioniert.</translation>
    </message>
    <message>
        <source>The certificate was not taken.</source>
        <translation>Das Zertifikat wurde nicht übernommen.</translation>
    </message>
    <message>
        <source>The outbox could not be read.</source>
        <translation>Der Postausgang konnte nicht gelesen werden.</translation>
    </message>
    <message>
        <source>The report is delivered.</source>
        <translation>Der Bericht ist zugestellt.</translation>
    </message>
    <message>
        <source>The report is not delivered.</source>
        <translation>Der Bericht ist nicht zugestellt.</translation>
    </message>
    <message>
        <source>The report was not sent.</source>
        <translation>Der Bericht wurde nicht gesendet.</translation>
    </message>
    <message>
        <source>The study is no longer in the records.</source>
        <translation>Die Untersuchung ist nicht mehr in der Datenbank.</translation>
    </message>
    <message>
        <source>Which order does this study answer?</source>
        <translation>Zu welchem Auftrag gehört diese Untersuchung?</translation>
    </message>
</context>
<context>
    <name>Identities</name>
    <message numerus="yes">
        <source>%n study(s), the latest of %1</source>
        <translation><numerusform>%n Untersuchung (%1)</numerusform><numerusform>%n Untersuchungen, zuletzt %1</numerusform></translation>
    </message>
    <message>
        <source>Born</source>
        <translation>Geboren</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Pat.-Nr.</translation>
    </message>
    <message>
        <source>Family name</source>
        <translation>Nachname</translation>
    </message>
    <message>
        <source>Given name</source>
        <translation>Vorname</translation>
    </message>
    <message>
        <source>No studies</source>
        <translation>Keine Untersuchungen</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Geschlecht</translation>
    </message>
    <message>
        <source>birth date</source>
        <translation>Geburtsdatum</translation>
    </message>
    <message>
        <source>code</source>
        <translation>Patientennummer</translation>
    </message>
    <message>
        <source>family name</source>
        <translation>Nachname</translation>
    </message>
    <message>
        <source>given name</source>
        <translation>Vorname</translation>
    </message>
    <message>
        <source>sex</source>
        <translation>Geschlecht</translation>
    </message>
    <message>
        <source>≠ differs</source>
        <translation>≠ weicht ab</translation>
    </message>
</context>
<context>
    <name>Identity</name>
    <message>
        <source>Only the year of birth was sent: %1.</source>
        <translation>Es wurde nur das Geburtsjahr übermittelt: %1.</translation>
    </message>
</context>
<context>
    <name>ImageFiles</name>
    <message>
        <source>%1 is for another processor of the unit. Mesor updates only the main one.</source>
        <translation>%1 ist für einen anderen Prozessor des Geräts. Mesor aktualisiert nur den Hauptprozessor.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB.</source>
        <translation>%1 ist größer als die zulässigen %2 MiB.</translation>
    </message>
    <message>
        <source>Line %1 of the HEX file is damaged. Get the file again.</source>
        <translation>Zeile %1 der HEX-Datei ist beschädigt. Beschaffen Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>The HEX file gives one address twice. Get the file again.</source>
        <translation>Die HEX-Datei nennt eine Adresse doppelt. Beschaffen Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>The HEX file is cut short. Get the file again.</source>
        <translation>Die HEX-Datei ist unvollständig. Beschaffen Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>The zip file has more than the limit of %1 parts.</source>
        <translation>Die Zip-Datei hat mehr als die zulässigen %1 Teile.</translation>
    </message>
    <message>
        <source>The zip file holds no firmware image. Use dfu_application.zip or zephyr.signed.bin.</source>
        <translation>Die Zip-Datei enthält kein Firmware-Image. Verwenden Sie dfu_application.zip oder zephyr.signed.bin.</translation>
    </message>
    <message>
        <source>The zip file holds several images (%1), and Mesor sends one. Unpack it and use the one for the unit's main processor, if its maker says that this can be updated alone.</source>
        <translation>Die Zip-Datei enthält mehrere Images (%1), Mesor sendet eines. Entpacken Sie sie und verwenden Sie das für den Hauptprozessor, sofern er laut Hersteller allein aktualisiert werden darf.</translation>
    </message>
    <message>
        <source>The zip file is damaged or cut short. Get the file again.</source>
        <translation>Die Zip-Datei ist beschädigt oder unvollständig. Beschaffen Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>The zip file lacks %1, which its manifest names.</source>
        <translation>In der Zip-Datei fehlt %1, obwohl im Manifest genannt.</translation>
    </message>
    <message>
        <source>This HEX file holds the bootloader too, and is meant for a programming probe. Use zephyr.signed.hex or zephyr.signed.bin from the same build.</source>
        <translation>Diese HEX-Datei enthält auch den Bootloader und ist für einen Programmieradapter bestimmt. Verwenden Sie zephyr.signed.hex oder zephyr.signed.bin aus demselben Build.</translation>
    </message>
</context>
<context>
    <name>Images</name>
    <message>
        <source>%1, if its entry 0xA0 names a model</source>
        <translation>%1, sofern sein Eintrag 0xA0 ein Modell nennt</translation>
    </message>
    <message>
        <source>The firmware image does not name its model clearly.</source>
        <translation>Das Firmware-Image nennt sein Modell nicht eindeutig.</translation>
    </message>
    <message>
        <source>The firmware image has more than one %1.</source>
        <translation>Das Firmware-Image enthält diesen Eintrag mehrfach: %1.</translation>
    </message>
    <message>
        <source>The firmware image has no hash.</source>
        <translation>Das Firmware-Image hat keinen Hash.</translation>
    </message>
    <message>
        <source>The firmware image is encrypted, so Mesor cannot verify it.</source>
        <translation>Das Firmware-Image ist verschlüsselt; Mesor kann es nicht prüfen.</translation>
    </message>
    <message>
        <source>The firmware image is marked as not bootable.</source>
        <translation>Das Firmware-Image ist als nicht startfähig markiert.</translation>
    </message>
    <message>
        <source>The firmware image is not signed.</source>
        <translation>Das Firmware-Image ist nicht signiert.</translation>
    </message>
    <message>
        <source>The firmware image is signed by none of the trusted keys.</source>
        <translation>Das Firmware-Image ist mit keinem der zugelassenen Schlüssel signiert.</translation>
    </message>
    <message>
        <source>The firmware image is signed with RSA. Mesor takes Ed25519 and ECDSA P-256 only.</source>
        <translation>Das Firmware-Image ist mit RSA signiert. Mesor nimmt nur Ed25519 und ECDSA P-256 an.</translation>
    </message>
    <message>
        <source>The firmware image is signed with one of MCUboot's sample keys. Their private halves are published, so anyone could have made it. Ask the maker for an image signed with their own key.</source>
        <translation>Das Firmware-Image ist mit einem Beispielschlüssel von MCUboot signiert. Deren private Teile sind veröffentlicht; jeder könnte es erstellt haben. Bitten Sie den Hersteller um ein Image mit seinem eigenen Schlüssel.</translation>
    </message>
    <message>
        <source>The firmware image was altered or damaged: it does not match its hash.</source>
        <translation>Das Firmware-Image wurde verändert oder beschädigt: Es passt nicht zu seinem Hash.</translation>
    </message>
    <message>
        <source>The firmware image was altered or damaged: its signature does not match the key %1.</source>
        <translation>Das Firmware-Image wurde verändert oder beschädigt: Seine Signatur passt nicht zum Schlüssel %1.</translation>
    </message>
    <message>
        <source>The firmware image's %1 has the wrong length.</source>
        <translation>Dieser Eintrag des Firmware-Images hat die falsche Länge: %1.</translation>
    </message>
    <message>
        <source>device class</source>
        <translation>Geräteklasse</translation>
    </message>
    <message>
        <source>device class %1</source>
        <translation>Geräteklasse %1</translation>
    </message>
    <message>
        <source>hash</source>
        <translation>Hash</translation>
    </message>
    <message>
        <source>mark of a pure signature</source>
        <translation>Kennzeichen einer reinen Signatur</translation>
    </message>
    <message>
        <source>no model named</source>
        <translation>kein Modell genannt</translation>
    </message>
    <message>
        <source>security counter</source>
        <translation>Sicherheitszähler</translation>
    </message>
    <message>
        <source>vendor UUID</source>
        <translation>Hersteller-UUID</translation>
    </message>
</context>
<context>
    <name>Import</name>
    <message>
        <source>%1 was not imported. Nothing in the records has changed.</source>
        <translation>%1 wurde nicht importiert. Die Datenbank ist unverändert.</translation>
    </message>
    <message>
        <source>Add a file's new comments</source>
        <translation>Neue Kommentare einer Datei hinzufügen</translation>
    </message>
    <message>
        <source>Add the comments</source>
        <translation>Kommentare hinzufügen</translation>
    </message>
    <message>
        <source>Before noon</source>
        <translation>Vor 12 Uhr</translation>
    </message>
    <message>
        <source>From noon on</source>
        <translation>Ab 12 Uhr</translation>
    </message>
    <message>
        <source>Import them again</source>
        <translation>Erneut importieren</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Weglassen</translation>
    </message>
    <message>
        <source>One of the two codes is probably a mistake.</source>
        <translation>Eine der beiden Nummern ist vermutlich falsch.</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>%1 wird gelesen…</translation>
    </message>
    <message>
        <source>Storing %1…</source>
        <translation>%1 wird gespeichert…</translation>
    </message>
    <message>
        <source>Studies stored: %1. Already in the records: %2.</source>
        <translation>Gespeicherte Untersuchungen: %1. Bereits vorhanden: %2.</translation>
    </message>
    <message>
        <source>The comments were not added.</source>
        <translation>Die Kommentare wurden nicht hinzugefügt.</translation>
    </message>
    <message>
        <source>The day</source>
        <translation>Der Tag</translation>
    </message>
    <message>
        <source>The file has comments that the stored study lacks: %1.</source>
        <translation>Die Datei hat Kommentare, die der gespeicherten Untersuchung fehlen: %1.</translation>
    </message>
    <message>
        <source>The home diary is extended. Readings added: %1.</source>
        <translation>Die Heimmessung ist ergänzt. Hinzugefügte Messungen: %1.</translation>
    </message>
    <message>
        <source>The month</source>
        <translation>Der Monat</translation>
    </message>
    <message>
        <source>The readings are already stored for %1.</source>
        <translation>Die Messungen sind für %1 bereits gespeichert.</translation>
    </message>
    <message>
        <source>The report is signed. Adding them sends it back to review, for an amendment.</source>
        <translation>Der Bericht ist freigegeben. Das Hinzufügen schickt ihn für einen Nachtrag zurück in die Befundung.</translation>
    </message>
    <message>
        <source>The study is stored.</source>
        <translation>Die Untersuchung ist gespeichert.</translation>
    </message>
    <message>
        <source>These readings are already filed under another patient: %1.</source>
        <translation>Diese Messungen sind bereits bei einem anderen Patienten abgelegt: %1.</translation>
    </message>
    <message>
        <source>These readings were already in the records, and have not been stored again.</source>
        <translation>Diese Messungen waren bereits vorhanden und wurden nicht erneut gespeichert.</translation>
    </message>
    <message>
        <source>When was the first reading taken?</source>
        <translation>Wann erfolgte die erste Messung?</translation>
    </message>
    <message>
        <source>Which comes first in this file's dates?</source>
        <translation>Was steht in den Datumsangaben dieser Datei zuerst?</translation>
    </message>
    <message>
        <source>Whose file gives other details than the patient's: %1.</source>
        <translation>Mit anderen Angaben in der Datei als in der Akte: %1.</translation>
    </message>
</context>
<context>
    <name>Importing</name>
    <message>
        <source>Add a later export's readings</source>
        <translation>Messungen eines späteren Exports hinzufügen</translation>
    </message>
    <message>
        <source>Another study of the same hours came in this file, and went to this patient too. Check whose each is.</source>
        <translation>Diese Datei enthielt eine weitere Untersuchung derselben Stunden, die auch diesem Patienten zugeordnet wurde. Prüfen Sie, zu wem jede gehört.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
</context>
<context>
    <name>Inbox</name>
    <message>
        <source>No file with the number %1 is waiting in the inbox. Someone else may have dealt with it.</source>
        <translation>Im Eingang wartet keine Datei mit der Nummer %1. Vielleicht hat jemand anderes sie bearbeitet.</translation>
    </message>
    <message>
        <source>The inbox folder %1 cannot be read.</source>
        <translation>Der Eingangsordner %1 ist nicht lesbar.</translation>
    </message>
</context>
<context>
    <name>InboxDoubts</name>
    <message>
        <source>No patient has the file's code, but one looks alike. Whose is it?</source>
        <translation>Kein Patient hat die Nummer der Datei, aber einer ist ähnlich. Zu wem gehört sie?</translation>
    </message>
    <message>
        <source>No patient has the file's code. Is it a new patient?</source>
        <translation>Kein Patient hat die Nummer der Datei. Ist es ein neuer Patient?</translation>
    </message>
    <message>
        <source>Several patients have the file's name and birth date. Whose is it?</source>
        <translation>Mehrere Patienten haben diesen Namen und dieses Geburtsdatum. Zu wem gehört die Datei?</translation>
    </message>
    <message>
        <source>The file has no code, and no patient matches both its name and its birth date. Whose is it?</source>
        <translation>Die Datei hat keine Nummer, und kein Patient passt zu Name und Geburtsdatum. Zu wem gehört sie?</translation>
    </message>
    <message>
        <source>The file has only a short number, which may be the monitor's own. Whose is it?</source>
        <translation>Die Datei hat nur eine kurze Nummer, vielleicht die des Geräts. Zu wem gehört sie?</translation>
    </message>
    <message>
        <source>The file holds several wearings. Whose is each?</source>
        <translation>Die Datei enthält mehrere Aufzeichnungen. Zu wem gehört jede?</translation>
    </message>
    <message>
        <source>The file names no patient. Whose is it?</source>
        <translation>Die Datei nennt keinen Patienten. Zu wem gehört sie?</translation>
    </message>
    <message>
        <source>The file's age does not fit the patient's birth date. Whose is it?</source>
        <translation>Das Alter in der Datei passt nicht zum Geburtsdatum des Patienten. Zu wem gehört sie?</translation>
    </message>
    <message>
        <source>The patient has another study of the same hours. If this is a fuller or corrected export, file it and remove the other.</source>
        <translation>Der Patient hat eine andere Untersuchung derselben Stunden. Ist dieser Export vollständiger oder berichtigt, legen Sie ihn ab und entfernen Sie die andere.</translation>
    </message>
    <message>
        <source>The patient with this code has another name, birth date or sex on record than the file gives, or none. Whose is it?</source>
        <translation>Beim Patienten mit dieser Nummer weichen Name, Geburtsdatum oder Geschlecht von der Datei ab oder fehlen. Zu wem gehört sie?</translation>
    </message>
    <message>
        <source>The readings are stored, but the file has new comments. Add them?</source>
        <translation>Die Messungen sind gespeichert, aber die Datei hat neue Kommentare. Hinzufügen?</translation>
    </message>
    <message>
        <source>The same readings are filed under another patient. Whose are they?</source>
        <translation>Dieselben Messungen sind bei einem anderen Patienten abgelegt. Zu wem gehören sie?</translation>
    </message>
</context>
<context>
    <name>Inboxes</name>
    <message>
        <source>%1 is not a folder that can be read.</source>
        <translation>%1 ist kein lesbarer Ordner.</translation>
    </message>
    <message>
        <source>Only its first sheet is stored. Save each other sheet as its own file, then dismiss this one.</source>
        <translation>Nur das erste Blatt ist gespeichert. Speichern Sie jedes weitere als eigene Datei und verwerfen Sie dann diese.</translation>
    </message>
    <message>
        <source>The file could not be read when it arrived. Import it from its folder, and dismiss it here.</source>
        <translation>Die Datei war beim Eintreffen nicht lesbar. Importieren Sie sie aus ihrem Ordner und verwerfen Sie sie hier.</translation>
    </message>
</context>
<context>
    <name>Integrity</name>
    <message>
        <source>A row refers to one that is missing.</source>
        <translation>Eine Zeile verweist auf eine fehlende.</translation>
    </message>
    <message>
        <source>A signed report of study %1 is damaged.</source>
        <translation>Ein freigegebener Bericht von Untersuchung %1 ist beschädigt.</translation>
    </message>
    <message>
        <source>Received file %1 is damaged.</source>
        <translation>Die empfangene Datei %1 ist beschädigt.</translation>
    </message>
    <message>
        <source>Study %1 is marked as signed, but has no signed report.</source>
        <translation>Untersuchung %1 gilt als freigegeben, hat aber keinen freigegebenen Bericht.</translation>
    </message>
    <message>
        <source>Study %1 lacks its settings or its result.</source>
        <translation>Untersuchung %1 fehlen die Einstellungen oder das Ergebnis.</translation>
    </message>
    <message>
        <source>The file is damaged: %1</source>
        <translation>Die Datei ist beschädigt: %1</translation>
    </message>
    <message>
        <source>The readings of study %1 are not those that were stored.</source>
        <translation>Die Messungen von Untersuchung %1 sind nicht die gespeicherten.</translation>
    </message>
</context>
<context>
    <name>Judge</name>
    <message>
        <source>Columns that were not used: %1.</source>
        <translation>Nicht verwendete Spalten: %1.</translation>
    </message>
    <message>
        <source>The column "%1" marks some readings in a way that Mesor does not know. They were counted.</source>
        <translation>Die Spalte „%1“ markiert einige Messungen auf eine Weise, die Mesor nicht kennt. Sie wurden mitgezählt.</translation>
    </message>
    <message>
        <source>The column "%1" may mark sleep, and was not used.</source>
        <translation>Die Spalte „%1“ markiert vielleicht den Schlaf; sie wurde nicht verwendet.</translation>
    </message>
    <message>
        <source>The column "%1" may tell several people apart. It was not used, so their readings may be mixed.</source>
        <translation>Die Spalte „%1“ unterscheidet vielleicht mehrere Personen. Sie wurde nicht verwendet; deren Messungen können daher vermischt sein.</translation>
    </message>
    <message>
        <source>The column "%1" was taken to mark sleep.</source>
        <translation>Die Spalte „%1“ gilt als Schlafmarkierung.</translation>
    </message>
    <message>
        <source>The column "%1" was taken to mark the readings that do not count.</source>
        <translation>Die Spalte „%1“ gilt als Markierung der Messungen, die nicht zählen.</translation>
    </message>
    <message>
        <source>The column "%1" was taken to tell people or recordings apart.</source>
        <translation>Die Spalte „%1“ gilt als Unterscheidung von Personen oder Aufzeichnungen.</translation>
    </message>
</context>
<context>
    <name>Keys</name>
    <message>
        <source>%1 holds a private key, which must stay with whoever signs the firmware. Give Mesor the public key alone.</source>
        <translation>%1 enthält einen privaten Schlüssel, der bei dem bleiben muss, der die Firmware signiert. Geben Sie Mesor nur den öffentlichen.</translation>
    </message>
    <message>
        <source>%1 holds several keys. Add them one at a time.</source>
        <translation>%1 enthält mehrere Schlüssel. Fügen Sie sie einzeln hinzu.</translation>
    </message>
    <message>
        <source>%1 is a key of the kind %2. Mesor takes Ed25519 and ECDSA P-256 keys only.</source>
        <translation>%1 ist ein Schlüssel der Art %2. Mesor nimmt nur Ed25519- und ECDSA-P-256-Schlüssel an.</translation>
    </message>
    <message>
        <source>%1 is not a public key in PEM form.</source>
        <translation>%1 ist kein öffentlicher Schlüssel im PEM-Format.</translation>
    </message>
</context>
<context>
    <name>KnownUnits</name>
    <message>
        <source>These records have not met a unit "%1".</source>
        <translation>Diese Datenbank kennt kein Gerät „%1“.</translation>
    </message>
</context>
<context>
    <name>Labels</name>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simuliert)</translation>
    </message>
    <message>
        <source>%1 agreed (%2 needed)</source>
        <translation>%1 übereinstimmend (%2 nötig)</translation>
    </message>
    <message>
        <source>%1 asleep (%2 needed)</source>
        <translation>%1 von %2 nötigen Messungen in der Schlafphase</translation>
    </message>
    <message>
        <source>%1 awake (%2 needed)</source>
        <translation>%1 von %2 nötigen Messungen in der Wachphase</translation>
    </message>
    <message>
        <source>%1 cm</source>
        <translation>%1 cm</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 Tage</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 h without an agreed point (%2 h allowed)</source>
        <translation>%1 h ohne übereinstimmenden Messpunkt (%2 h zulässig)</translation>
    </message>
    <message>
        <source>%1 of %2 points valid</source>
        <translation>%1 von %2 Messpunkten gültig</translation>
    </message>
    <message>
        <source>%1 of %2 readings valid</source>
        <translation>%1 von %2 Messungen gültig</translation>
    </message>
    <message>
        <source>%1 of %2 readings valid, %3 awake and %4 asleep; success %5 %.</source>
        <translation>%1 von %2 Messungen gültig, %3 wach und %4 im Schlaf; Erfolgsquote %5 %.</translation>
    </message>
    <message>
        <source>%1 of the clock's hours covered (%2 needed)</source>
        <translation>%1 der 24 Stunden abgedeckt (%2 nötig)</translation>
    </message>
    <message>
        <source>%1 to %2 (%3)</source>
        <translation>%1 bis %2 (%3)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1; its repeats did not agree</source>
        <translation>%1; die Wiederholungen stimmten nicht überein</translation>
    </message>
    <message>
        <source>%1; naps %2</source>
        <translation>%1; Tagschlaf %2</translation>
    </message>
    <message>
        <source>(of those that count, %1 replayed, %2 the unit's, %3 marked ⚑)</source>
        <translation>(von den gewerteten %1 nachausgewertet, %2 vom Gerät, %3 mit ⚑ markiert)</translation>
    </message>
    <message>
        <source>A child's limits depend on age, so Mesor needs the date of the study.</source>
        <translation>Die Grenzwerte für Kinder hängen vom Alter ab; Mesor braucht daher das Datum der Untersuchung.</translation>
    </message>
    <message>
        <source>Adequate. %1</source>
        <translation>Daten ausreichend. %1</translation>
    </message>
    <message>
        <source>Adequate: %1 readings on %2 days are judged.</source>
        <translation>Daten ausreichend: Beurteilt werden %1 Messungen an %2 Tagen.</translation>
    </message>
    <message>
        <source>Another reason</source>
        <translation>Anderer Grund</translation>
    </message>
    <message>
        <source>Asleep</source>
        <translation>Schlaf</translation>
    </message>
    <message>
        <source>Augmentation index</source>
        <translation>Augmentationsindex</translation>
    </message>
    <message>
        <source>Augmentation index (brachial)</source>
        <translation>Augmentationsindex (brachial)</translation>
    </message>
    <message>
        <source>Augmentation index (brachial, %1)</source>
        <translation>Augmentationsindex (brachial, %1)</translation>
    </message>
    <message>
        <source>Augmentation index (central, the monitor's)</source>
        <translation>Augmentationsindex (zentral, Gerätewert)</translation>
    </message>
    <message>
        <source>Augmentation index (the monitor's, site not given)</source>
        <translation>Augmentationsindex (Gerätewert, Messort unbekannt)</translation>
    </message>
    <message>
        <source>Awake</source>
        <translation>Wach</translation>
    </message>
    <message>
        <source>Born %1</source>
        <translation>Geb. %1</translation>
    </message>
    <message>
        <source>By the rule for repeats: %1 of %2 points valid, %3 awake and %4 asleep; success %5 %.</source>
        <translation>Nach der Regel für Wiederholungen: %1 von %2 Messpunkten gültig, %3 wach und %4 im Schlaf; Erfolgsquote %5 %.</translation>
    </message>
    <message>
        <source>Child's cuff</source>
        <translation>Kindermanschette</translation>
    </message>
    <message>
        <source>Declined on replay: %1</source>
        <translation>Bei Nachauswertung verworfen: %1</translation>
    </message>
    <message>
        <source>Diastolic</source>
        <translation>Diastolisch</translation>
    </message>
    <message>
        <source>Diastolic is in the %1 point, %2</source>
        <translation>Diastolisch im Messpunkt %1, %2</translation>
    </message>
    <message>
        <source>Dizziness or fainting</source>
        <translation>Schwindel oder Synkope</translation>
    </message>
    <message>
        <source>Dose</source>
        <translation>Einnahme</translation>
    </message>
    <message>
        <source>Elevated</source>
        <translation>Erhöht</translation>
    </message>
    <message>
        <source>Excluded: %1</source>
        <translation>Ausgeschlossen: %1</translation>
    </message>
    <message>
        <source>Excluded: diastolic outside %1–%2</source>
        <translation>Ausgeschlossen: diastolisch außerhalb %1–%2</translation>
    </message>
    <message>
        <source>Excluded: systolic less than %1 above diastolic</source>
        <translation>Ausgeschlossen: systolisch weniger als %1 über diastolisch</translation>
    </message>
    <message>
        <source>Excluded: systolic outside %1–%2</source>
        <translation>Ausgeschlossen: systolisch außerhalb %1–%2</translation>
    </message>
    <message>
        <source>Extra-large cuff</source>
        <translation>Extragroße Manschette</translation>
    </message>
    <message>
        <source>Failed: %1</source>
        <translation>Fehlmessung: %1</translation>
    </message>
    <message>
        <source>Failed: no value</source>
        <translation>Fehlmessung: kein Wert</translation>
    </message>
    <message>
        <source>Far from the others in time, but taken in</source>
        <translation>Zeitlich weit von den übrigen entfernt, aber einbezogen</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>Weiblich</translation>
    </message>
    <message>
        <source>First day: not averaged</source>
        <translation>Erster Tag: nicht gemittelt</translation>
    </message>
    <message>
        <source>For this child's limits Mesor needs the height.</source>
        <translation>Für die Grenzwerte dieses Kindes braucht Mesor die Körpergröße.</translation>
    </message>
    <message>
        <source>For this child's limits Mesor needs the sex and the height.</source>
        <translation>Für die Grenzwerte dieses Kindes braucht Mesor Geschlecht und Körpergröße.</translation>
    </message>
    <message>
        <source>For this child's limits Mesor needs the sex.</source>
        <translation>Für die Grenzwerte dieses Kindes braucht Mesor das Geschlecht.</translation>
    </message>
    <message>
        <source>Home readings</source>
        <translation>Heimmessung</translation>
    </message>
    <message>
        <source>Home readings, not a 24-hour study.</source>
        <translation>Heimmessungen, keine Langzeitmessung.</translation>
    </message>
    <message>
        <source>Home readings: %1 of %2 valid.</source>
        <translation>Heimmessungen: %1 von %2 gültig.</translation>
    </message>
    <message>
        <source>Hypertension</source>
        <translation>Hypertonie</translation>
    </message>
    <message>
        <source>In the %1 point, %2</source>
        <translation>Im Messpunkt %1, %2</translation>
    </message>
    <message>
        <source>Inconclusive</source>
        <translation>Nicht abschließend beurteilbar</translation>
    </message>
    <message>
        <source>Known patient, without a name</source>
        <translation>Bekannter Patient, ohne Namen</translation>
    </message>
    <message>
        <source>Large cuff</source>
        <translation>Große Manschette</translation>
    </message>
    <message>
        <source>Left arm</source>
        <translation>Linker Arm</translation>
    </message>
    <message>
        <source>Left out: a copy of another row</source>
        <translation>Ausgelassen: Kopie einer anderen Zeile</translation>
    </message>
    <message>
        <source>Left out: far from the others in time</source>
        <translation>Ausgelassen: zeitlich weit von den übrigen entfernt</translation>
    </message>
    <message>
        <source>Left out: outside the chosen span</source>
        <translation>Ausgelassen: außerhalb des gewählten Zeitraums</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>Männlich</translation>
    </message>
    <message>
        <source>Meal</source>
        <translation>Mahlzeit</translation>
    </message>
    <message>
        <source>Mean pressure</source>
        <translation>Mitteldruck</translation>
    </message>
    <message>
        <source>Mean pressure of %1 left out</source>
        <translation>Mitteldruck von %1 ausgelassen</translation>
    </message>
    <message>
        <source>Mesor has no limits for a child of this height: its table runs from %1 to %2 cm.</source>
        <translation>Mesor hat keine Grenzwerte für ein Kind dieser Größe: Die Tabelle reicht von %1 bis %2 cm.</translation>
    </message>
    <message>
        <source>Mesor has no limits for a child's home readings.</source>
        <translation>Mesor hat keine Grenzwerte für Heimmessungen bei Kindern.</translation>
    </message>
    <message>
        <source>Mesor has no limits for children under five.</source>
        <translation>Mesor hat keine Grenzwerte für Kinder unter fünf Jahren.</translation>
    </message>
    <message>
        <source>Mesor has no limits for pregnancy.</source>
        <translation>Mesor hat keine Grenzwerte für die Schwangerschaft.</translation>
    </message>
    <message>
        <source>Mesor has no limits for this child: its table is for girls and boys.</source>
        <translation>Mesor hat keine Grenzwerte für dieses Kind: Die Tabelle gilt für Mädchen und Jungen.</translation>
    </message>
    <message>
        <source>Mesor is not a certified medical device.</source>
        <translation>Mesor ist kein zertifiziertes Medizinprodukt.</translation>
    </message>
    <message>
        <source>Mesor's, replayed from the signals</source>
        <translation>die von Mesor, aus den Signalen nachausgewertet</translation>
    </message>
    <message>
        <source>Nap</source>
        <translation>Tagschlaf</translation>
    </message>
    <message>
        <source>Neither</source>
        <translation>Übergang</translation>
    </message>
    <message>
        <source>New patient</source>
        <translation>Neuer Patient</translation>
    </message>
    <message>
        <source>No hypertension</source>
        <translation>Keine Hypertonie</translation>
    </message>
    <message>
        <source>No patient assigned</source>
        <translation>Kein Patient zugeordnet</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>Keine Beurteilung</translation>
    </message>
    <message>
        <source>Normal band: %1. Sleep: %2.</source>
        <translation>Normbereich: %1. Schlaf: %2.</translation>
    </message>
    <message>
        <source>Not adequate: %1.</source>
        <translation>Daten unzureichend: %1.</translation>
    </message>
    <message>
        <source>Not adequate: %1. %2</source>
        <translation>Daten unzureichend: %1. %2</translation>
    </message>
    <message>
        <source>Not counted against it: %1 failed but promptly retried.</source>
        <translation>Nicht angerechnete, sofort wiederholte Fehlmessungen: %1.</translation>
    </message>
    <message>
        <source>Not recorded</source>
        <translation>Nicht erfasst</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>On dialysis</source>
        <translation>Dialyse</translation>
    </message>
    <message>
        <source>On patient</source>
        <translation>Beim Patienten</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Divers</translation>
    </message>
    <message>
        <source>Outside the judged days</source>
        <translation>Außerhalb der beurteilten Tage</translation>
    </message>
    <message>
        <source>Pregnant</source>
        <translation>Schwanger</translation>
    </message>
    <message>
        <source>Pressure at night</source>
        <translation>Nächtlicher Blutdruck</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Pulse of %1 left out</source>
        <translation>Puls von %1 ausgelassen</translation>
    </message>
    <message>
        <source>Pulse pressure</source>
        <translation>Pulsdruck</translation>
    </message>
    <message>
        <source>Repeat not used: others agreed first or lay closer</source>
        <translation>Wiederholung nicht verwendet: andere stimmten früher oder besser überein</translation>
    </message>
    <message>
        <source>Resistant hypertension</source>
        <translation>Therapieresistente Hypertonie</translation>
    </message>
    <message>
        <source>Right arm</source>
        <translation>Rechter Arm</translation>
    </message>
    <message>
        <source>Set aside: %1.</source>
        <translation>Nicht berücksichtigt: %1.</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>Freigegeben</translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>Simulierte Daten</translation>
    </message>
    <message>
        <source>Small cuff</source>
        <translation>Kleine Manschette</translation>
    </message>
    <message>
        <source>Standard cuff</source>
        <translation>Standardmanschette</translation>
    </message>
    <message>
        <source>Suspected hypertension</source>
        <translation>V. a. Hypertonie</translation>
    </message>
    <message>
        <source>Suspected masked hypertension</source>
        <translation>V. a. maskierte Hypertonie</translation>
    </message>
    <message>
        <source>Suspected white-coat hypertension</source>
        <translation>V. a. Weißkittelhypertonie</translation>
    </message>
    <message>
        <source>Symptom</source>
        <translation>Symptom</translation>
    </message>
    <message>
        <source>Systolic</source>
        <translation>Systolisch</translation>
    </message>
    <message>
        <source>Systolic is in the %1 point, %2</source>
        <translation>Systolisch im Messpunkt %1, %2</translation>
    </message>
    <message>
        <source>The birth date lies after the study; one of them must be corrected.</source>
        <translation>Das Geburtsdatum liegt nach der Untersuchung; eines von beiden muss berichtigt werden.</translation>
    </message>
    <message>
        <source>To review</source>
        <translation>Zu befunden</translation>
    </message>
    <message>
        <source>Treatment check</source>
        <translation>Therapiekontrolle</translation>
    </message>
    <message>
        <source>Under limit</source>
        <translation>Unter Grenzwert</translation>
    </message>
    <message>
        <source>Urgent: %1</source>
        <translation>Dringend: %1</translation>
    </message>
    <message>
        <source>adequate</source>
        <translation>ausreichend</translation>
    </message>
    <message>
        <source>after the first day, it has %1 of the %2 readings and %3 of the %4 days needed</source>
        <translation>nach dem ersten Tag %1 von %2 nötigen Messungen und %3 von %4 nötigen Tagen</translation>
    </message>
    <message>
        <source>age %1</source>
        <translation>%1 J.</translation>
    </message>
    <message>
        <source>assumed, as no sleep times were entered</source>
        <translation>angenommen, nicht eingegeben</translation>
    </message>
    <message>
        <source>assumed, as set on the monitor</source>
        <translation>angenommen, wie am Gerät eingestellt</translation>
    </message>
    <message>
        <source>born %1</source>
        <translation>geb. %1</translation>
    </message>
    <message>
        <source>code %1</source>
        <translation>Nr. %1</translation>
    </message>
    <message>
        <source>controlled hypertension</source>
        <translation>kontrollierte Hypertonie</translation>
    </message>
    <message>
        <source>cuff profile %1</source>
        <translation>Manschettenprofil %1</translation>
    </message>
    <message>
        <source>date not known</source>
        <translation>Datum unbekannt</translation>
    </message>
    <message>
        <source>dipper</source>
        <translation>Dipper</translation>
    </message>
    <message>
        <source>elevated pressure</source>
        <translation>erhöhter Blutdruck</translation>
    </message>
    <message>
        <source>entered by hand</source>
        <translation>manuell eingegeben</translation>
    </message>
    <message>
        <source>estimated from pulse and pressure</source>
        <translation>aus Puls und Blutdruck geschätzt</translation>
    </message>
    <message>
        <source>extreme dipper</source>
        <translation>Extreme-Dipper</translation>
    </message>
    <message>
        <source>female</source>
        <translation>weiblich</translation>
    </message>
    <message>
        <source>fixed windows, with awake as 09:00–21:00</source>
        <translation>feste Zeitfenster, Wachphase 09:00–21:00</translation>
    </message>
    <message>
        <source>from %1 for %2 (date not known)</source>
        <translation>ab %1 für %2 (Datum unbekannt)</translation>
    </message>
    <message>
        <source>from the file's flags</source>
        <translation>aus den Markierungen der Datei</translation>
    </message>
    <message>
        <source>healthy adults, mean ± 1 SD (%1), %2</source>
        <translation>gesunde Erwachsene, Mittel ± 1 SD (%1), %2</translation>
    </message>
    <message>
        <source>healthy children of this sex and height, ± 1 SD (%1), %2</source>
        <translation>gesunde Kinder dieses Geschlechts und dieser Größe, ± 1 SD (%1), %2</translation>
    </message>
    <message>
        <source>held above systolic</source>
        <translation>suprasystolisch gehalten</translation>
    </message>
    <message>
        <source>held at a low pressure</source>
        <translation>bei niedrigem Druck gehalten</translation>
    </message>
    <message>
        <source>held under diastolic</source>
        <translation>subdiastolisch gehalten</translation>
    </message>
    <message>
        <source>high in the office only, a white-coat effect</source>
        <translation>nur in der Praxis zu hoch, ein Weißkitteleffekt</translation>
    </message>
    <message>
        <source>hypertension</source>
        <translation>Hypertonie</translation>
    </message>
    <message>
        <source>it needs values at %1 different times of day</source>
        <translation>nötig sind Werte zu %1 verschiedenen Uhrzeiten</translation>
    </message>
    <message>
        <source>male</source>
        <translation>männlich</translation>
    </message>
    <message>
        <source>masked hypertension</source>
        <translation>maskierte Hypertonie</translation>
    </message>
    <message>
        <source>masked uncontrolled hypertension</source>
        <translation>maskierte unkontrollierte Hypertonie</translation>
    </message>
    <message>
        <source>more than %1 hours of the clock have no value</source>
        <translation>mehr als %1 Stunden ohne Messwert</translation>
    </message>
    <message>
        <source>n = %1</source>
        <translation>n = %1</translation>
    </message>
    <message>
        <source>n not given</source>
        <translation>n nicht angegeben</translation>
    </message>
    <message>
        <source>no hypertension in or out of the office</source>
        <translation>keine Hypertonie, weder in noch außerhalb der Praxis</translation>
    </message>
    <message>
        <source>non-dipper</source>
        <translation>Non-Dipper</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>none, as %1 has too few times of day for %2 harmonics</source>
        <translation>keiner, da %1 zu wenige Uhrzeiten für %2 Harmonische hat</translation>
    </message>
    <message>
        <source>none, as a band describes 24-hour studies</source>
        <translation>keiner, da ein Normbereich Langzeitmessungen beschreibt</translation>
    </message>
    <message>
        <source>none, as a child's band needs a sex, and a height within the table's range</source>
        <translation>keiner, da bei Kindern das Geschlecht und eine Größe im Bereich der Tabelle nötig sind</translation>
    </message>
    <message>
        <source>normal pressure</source>
        <translation>normaler Blutdruck</translation>
    </message>
    <message>
        <source>not adequate</source>
        <translation>unzureichend</translation>
    </message>
    <message>
        <source>other</source>
        <comment>sex</comment>
        <translation>divers</translation>
    </message>
    <message>
        <source>partly entered by hand and partly assumed</source>
        <translation>teils manuell eingegeben, teils angenommen</translation>
    </message>
    <message>
        <source>partly from the file's flags and partly assumed</source>
        <translation>teils aus der Datei, teils angenommen</translation>
    </message>
    <message>
        <source>replay declined (%1)</source>
        <translation>Nachauswertung ohne Ergebnis (%1)</translation>
    </message>
    <message>
        <source>replay gave %1</source>
        <translation>Nachauswertung ergab %1</translation>
    </message>
    <message>
        <source>riser</source>
        <translation>Reverse-Dipper</translation>
    </message>
    <message>
        <source>separate readings over days</source>
        <translation>Einzelmessungen über mehrere Tage</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
    <message>
        <source>success %1 % (%2 % needed)</source>
        <translation>Erfolgsquote %1 % (%2 % nötig)</translation>
    </message>
    <message>
        <source>sustained hypertension</source>
        <translation>manifeste Hypertonie</translation>
    </message>
    <message>
        <source>sustained uncontrolled hypertension</source>
        <translation>unkontrollierte Hypertonie in und außerhalb der Praxis</translation>
    </message>
    <message>
        <source>the monitor's own; there are no signals to replay</source>
        <translation>die des Geräts; Signale zur Nachauswertung gibt es nicht</translation>
    </message>
    <message>
        <source>the replayed value, by a doctor's choice</source>
        <translation>nachausgewerteter Wert, ärztlich gewählt</translation>
    </message>
    <message>
        <source>the unit failed (%1)</source>
        <translation>Fehlmessung des Geräts (%1)</translation>
    </message>
    <message>
        <source>the unit gave %1</source>
        <translation>Gerät ergab %1</translation>
    </message>
    <message>
        <source>the unit's own values</source>
        <translation>Gerätewerte</translation>
    </message>
    <message>
        <source>the unit's own, with replay as a second opinion</source>
        <translation>die des Geräts, mit der Nachauswertung zum Vergleich</translation>
    </message>
    <message>
        <source>the unit's value, by a doctor's choice</source>
        <translation>Gerätewert, ärztlich gewählt</translation>
    </message>
    <message>
        <source>these are home readings, not a 24-hour study</source>
        <translation>Heimmessungen, keine Langzeitmessung</translation>
    </message>
    <message>
        <source>values replayed from the signals</source>
        <translation>aus den Signalen nachausgewertet</translation>
    </message>
    <message>
        <source>values replayed with the profile “%1”</source>
        <translation>nachausgewertet mit dem Profil „%1“</translation>
    </message>
    <message>
        <source>white-coat hypertension</source>
        <translation>Weißkittelhypertonie</translation>
    </message>
    <message>
        <source>“%1”, %2 mmHg, from %3 readings of %4 people</source>
        <translation>„%1“, %2 mmHg, aus %3 Messungen an %4 Personen</translation>
    </message>
    <message>
        <source>▲ High</source>
        <translation>▲ Hoch</translation>
    </message>
</context>
<context>
    <name>Launch</name>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>&amp;Passwort</translation>
    </message>
    <message>
        <source>24-hour blood pressure</source>
        <translation>Langzeit-Blutdruckmessung</translation>
    </message>
    <message>
        <source>An administrator must sign in.</source>
        <translation>Ein Administrator muss sich anmelden.</translation>
    </message>
    <message>
        <source>Choose the backup to restore</source>
        <translation>Einzuspielende Sicherung wählen</translation>
    </message>
    <message>
        <source>Files to import or open.</source>
        <translation>Dateien zum Importieren oder Öffnen.</translation>
    </message>
    <message>
        <source>Nothing was restored.</source>
        <translation>Nichts wurde eingespielt.</translation>
    </message>
    <message>
        <source>Open a simulated study, in separate demo records.</source>
        <translation>Eine simulierte Untersuchung in einer eigenen Demo-Datenbank öffnen.</translation>
    </message>
    <message>
        <source>Open this computer's own records</source>
        <translation>Datenbank dieses Computers öffnen</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Sicherung einspielen</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Sicherung einspielen…</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Anmelden</translation>
    </message>
    <message>
        <source>The records could not be opened.</source>
        <translation>Die Datenbank konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>The records to open, in place of your own.</source>
        <translation>Die Datenbank, die statt der eigenen geöffnet wird.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
</context>
<context>
    <name>Layouts</name>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The firmware image is cut short. Get the file again.</source>
        <translation>Das Firmware-Image ist unvollständig. Beschaffen Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>The firmware image is damaged: its parts do not fit together. Get the file again.</source>
        <translation>Das Firmware-Image ist beschädigt: Seine Teile passen nicht zusammen. Beschaffen Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>This file is not an MCUboot firmware image. Use the signed one that the build makes: zephyr.signed.bin, zephyr.signed.hex or dfu_application.zip.</source>
        <translation>Diese Datei ist kein MCUboot-Firmware-Image. Verwenden Sie das signierte aus dem Build: zephyr.signed.bin, zephyr.signed.hex oder dfu_application.zip.</translation>
    </message>
</context>
<context>
    <name>Letterheads</name>
    <message>
        <source>Made with Mesor %1.</source>
        <translation>Erstellt mit Mesor %1.</translation>
    </message>
    <message>
        <source>This is not an image that can be read. Use a PNG or a JPEG.</source>
        <translation>Dieses Bild ist nicht lesbar. Verwenden Sie PNG oder JPEG.</translation>
    </message>
</context>
<context>
    <name>LocalFormats</name>
    <message>
        <source>DD</source>
        <translation>TT</translation>
    </message>
    <message>
        <source>MM</source>
        <translation>MM</translation>
    </message>
    <message>
        <source>Type it as %1, such as %2.</source>
        <translation>Eingabe als %1, etwa %2.</translation>
    </message>
    <message>
        <source>YYYY</source>
        <translation>JJJJ</translation>
    </message>
</context>
<context>
    <name>LogWords</name>
    <message>
        <source>%1 bytes</source>
        <translation>%1 Bytes</translation>
    </message>
    <message>
        <source>%1 is stored</source>
        <translation>%1 ist gespeichert</translation>
    </message>
    <message>
        <source>%1 runs on trial</source>
        <translation>%1 läuft auf Probe</translation>
    </message>
    <message>
        <source>%1 runs, confirmed</source>
        <translation>%1 läuft, bestätigt</translation>
    </message>
    <message>
        <source>%1 waits for a restart</source>
        <translation>%1 wartet auf einen Neustart</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>Ask for the hash of %1</source>
        <translation>Hash von %1 erfragen</translation>
    </message>
    <message>
        <source>Ask how its bootloader works</source>
        <translation>Arbeitsweise des Bootloaders erfragen</translation>
    </message>
    <message>
        <source>Ask how long a request may be</source>
        <translation>Zulässige Länge einer Anfrage erfragen</translation>
    </message>
    <message>
        <source>Ask whether it can try firmware out</source>
        <translation>Fragen, ob ein Probelauf möglich ist</translation>
    </message>
    <message>
        <source>Ask which cuff unit it is</source>
        <translation>Fragen, welches Gerät es ist</translation>
    </message>
    <message>
        <source>Change to %1 baud</source>
        <translation>Auf %1 Baud wechseln</translation>
    </message>
    <message>
        <source>Confirm the running firmware</source>
        <translation>Laufende Firmware bestätigen</translation>
    </message>
    <message>
        <source>Empty the cuff</source>
        <translation>Manschette entlüften</translation>
    </message>
    <message>
        <source>End the recording</source>
        <translation>Aufzeichnung beenden</translation>
    </message>
    <message>
        <source>Erase the spare image</source>
        <translation>Reserve-Image löschen</translation>
    </message>
    <message>
        <source>Erase the study</source>
        <translation>Untersuchung löschen</translation>
    </message>
    <message>
        <source>Fetch %1 from byte %2</source>
        <translation>%1 ab Byte %2 abrufen</translation>
    </message>
    <message>
        <source>Go back to the usual speed</source>
        <translation>Zur üblichen Geschwindigkeit zurückkehren</translation>
    </message>
    <message>
        <source>Hold %1 mmHg</source>
        <translation>%1 mmHg halten</translation>
    </message>
    <message>
        <source>List the firmware</source>
        <translation>Firmware auflisten</translation>
    </message>
    <message>
        <source>MCUboot's mode %1</source>
        <translation>MCUboot-Modus %1</translation>
    </message>
    <message>
        <source>Mark the image for a trial</source>
        <translation>Image für den Probelauf markieren</translation>
    </message>
    <message>
        <source>Mark the study as downloaded</source>
        <translation>Untersuchung als ausgelesen markieren</translation>
    </message>
    <message>
        <source>Read the clock</source>
        <translation>Uhr lesen</translation>
    </message>
    <message>
        <source>Read the cuff's pressure</source>
        <translation>Manschettendruck lesen</translation>
    </message>
    <message>
        <source>Read the schedule back</source>
        <translation>Messplan zurücklesen</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Neu starten</translation>
    </message>
    <message>
        <source>Send the image from byte %1</source>
        <translation>Image ab Byte %1 senden</translation>
    </message>
    <message>
        <source>Set the clock</source>
        <translation>Uhr stellen</translation>
    </message>
    <message>
        <source>Start a study</source>
        <translation>Untersuchung starten</translation>
    </message>
    <message>
        <source>Take a test reading</source>
        <translation>Probemessung durchführen</translation>
    </message>
    <message>
        <source>[%1 bytes left out]</source>
        <translation>[%1 Bytes ausgelassen]</translation>
    </message>
    <message>
        <source>done</source>
        <translation>erledigt</translation>
    </message>
    <message>
        <source>it can</source>
        <translation>möglich</translation>
    </message>
    <message>
        <source>it has no such command</source>
        <translation>es kennt diesen Befehl nicht</translation>
    </message>
    <message>
        <source>it lists none</source>
        <translation>es nennt keine</translation>
    </message>
    <message>
        <source>no reply</source>
        <translation>keine Antwort</translation>
    </message>
    <message>
        <source>refused, %1</source>
        <translation>abgelehnt, %1</translation>
    </message>
</context>
<context>
    <name>Maintenance</name>
    <message>
        <source>The records did not pass their check, and were not moved. %1</source>
        <translation>Die Datenbank hat die Prüfung nicht bestanden und wurde nicht verschoben. %1</translation>
    </message>
</context>
<context>
    <name>Measurements</name>
    <message>
        <source>The measurement has more than the limit of %1 samples.</source>
        <translation>Die Messung hat mehr als die zulässigen %1 Abtastwerte.</translation>
    </message>
    <message>
        <source>The measurement has too few samples: it needs at least two different times.</source>
        <translation>Die Messung hat zu wenige Abtastwerte: Nötig sind mindestens zwei verschiedene Zeiten.</translation>
    </message>
    <message>
        <source>the time goes back.</source>
        <translation>Die Zeit läuft rückwärts.</translation>
    </message>
    <message>
        <source>this is not a number.</source>
        <translation>Dies ist keine Zahl.</translation>
    </message>
    <message>
        <source>this is not a time in seconds.</source>
        <translation>Dies ist keine Zeit in Sekunden.</translation>
    </message>
</context>
<context>
    <name>Messages</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
</context>
<context>
    <name>Methods</name>
    <message>
        <source>%1 over 24 h, %2 awake or %3 asleep</source>
        <translation>%1 über 24 h, %2 wach oder %3 im Schlaf</translation>
    </message>
    <message>
        <source>%1: high from %2.</source>
        <translation>%1: zu hoch ab %2.</translation>
    </message>
    <message>
        <source>%1: the awake mean alone decides, and is high from %2 in either pressure.</source>
        <translation>%1: Allein der Mittelwert der Wachphase entscheidet; er ist ab %2 zu hoch, systolisch oder diastolisch.</translation>
    </message>
    <message>
        <source>14 readings awake.</source>
        <translation>14 Messungen in der Wachphase.</translation>
    </message>
    <message>
        <source>24-hour mean</source>
        <translation>24-h-Mittelwert</translation>
    </message>
    <message>
        <source>70 % success, 20 readings awake and 7 asleep, in 18 hours of the clock (the last is Mesor's own rule). A failure with a valid retry within 5 minutes does not lower success.</source>
        <translation>70 % Erfolgsquote, 20 Messungen wach und 7 im Schlaf, verteilt auf 18 Stunden des Tages (Letzteres ist Mesors eigene Regel). Eine Fehlmessung mit gültiger Wiederholung binnen 5 Minuten senkt die Quote nicht.</translation>
    </message>
    <message>
        <source>Adequacy</source>
        <translation>Datenqualität</translation>
    </message>
    <message>
        <source>Band: %1. M1 and M2 are its upper and lower values, fitted as X is. Areas are integrals over one 24-hour cycle. The band describes; only the limits decide the verdict.</source>
        <translation>Normbereich: %1. M1 und M2 sind seine Ober- und Untergrenze, angepasst wie X. Flächen sind Integrale über einen 24-Stunden-Zyklus. Der Normbereich beschreibt nur; über die Beurteilung entscheiden allein die Grenzwerte.</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Uhr</translation>
    </message>
    <message>
        <source>Daily rhythm</source>
        <translation>Tagesrhythmus</translation>
    </message>
    <message>
        <source>Each point averages three of up to five attempts, which agree when systolic spreads over at most 30 mmHg and diastolic over at most 15. The study needs 70 % success and five agreed points, awake and asleep, with no gap over 8 hours.</source>
        <translation>Jeder Messpunkt mittelt drei von bis zu fünf Versuchen; sie stimmen überein, wenn sie systolisch um höchstens 30 mmHg und diastolisch um höchstens 15 streuen. Nötig sind 70 % Erfolgsquote und fünf übereinstimmende Messpunkte, wach und im Schlaf, ohne Lücke über 8 Stunden.</translation>
    </message>
    <message>
        <source>Either pressure suffices, and the highest period decides.</source>
        <translation>Einer der beiden Werte genügt, und die am höchsten eingestufte Phase entscheidet.</translation>
    </message>
    <message>
        <source>Elevated from %1.</source>
        <translation>Erhöht ab %1.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Auffälligkeiten</translation>
    </message>
    <message>
        <source>Findings and cautions never change the verdict. Most of their rules are Mesor's own, and not from a guideline.</source>
        <translation>Auffälligkeiten und Hinweise ändern die Beurteilung nie. Ihre Regeln stammen meist von Mesor, nicht aus einer Leitlinie.</translation>
    </message>
    <message>
        <source>Home readings are high from %1. The latest week or the chosen span is judged, without its first day; that takes %2 readings on %3 days. Morning ends at noon.</source>
        <translation>Heimmessungen sind ab %1 zu hoch. Beurteilt wird die letzte Woche oder der gewählte Zeitraum ohne den ersten Tag; nötig sind %2 Messungen an %3 Tagen. Der Morgen endet um 12 Uhr.</translation>
    </message>
    <message>
        <source>Indices</source>
        <translation>Kennwerte</translation>
    </message>
    <message>
        <source>Its SDs are inferred from published ranges and describe period means; it is laid on this patient's sleep times.</source>
        <translation>Seine SD sind aus veröffentlichten Spannen abgeleitet und beschreiben Phasenmittel; er ist auf die Schlafzeiten dieses Patienten gelegt.</translation>
    </message>
    <message>
        <source>Left out are failed readings, those with systolic outside %1–%2, diastolic outside %3–%4 or under %5 mmHg between them, those excluded by hand, copies of a row, and strays over 12 h from the wearing. A mean pressure in brackets is diastolic plus a third of the pulse pressure.</source>
        <translation>Ausgelassen werden Fehlmessungen, Messungen mit systolischem Wert außerhalb %1–%2, diastolischem außerhalb %3–%4 oder weniger als %5 mmHg Abstand, manuell ausgeschlossene, doppelte Zeilen und Messungen über 12 h abseits der Tragezeit. Ein Mitteldruck in Klammern ist der diastolische Druck plus ein Drittel des Pulsdrucks.</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzwerte</translation>
    </message>
    <message>
        <source>Load is the share of readings at or above their own period's limit. ARV is the mean step between neighbours. The dip is the fall from the awake to the asleep mean: under 0 % is a riser, under 10 % a non-dipper, up to 20 % a dipper. The surge compares the 2 h after waking with the night's lowest readings, and with the 2 h before.</source>
        <translation>Die Blutdrucklast ist der Anteil der Messungen ab dem Grenzwert ihrer Phase. ARV ist die mittlere Änderung zwischen benachbarten Messungen. Das Dipping ist die Absenkung vom Wach- zum Schlafmittel: unter 0 % Reverse-Dipper, unter 10 % Non-Dipper, bis 20 % Dipper. Der Morgenanstieg vergleicht die 2 h nach dem Erwachen mit den tiefsten Werten der Nacht und mit den 2 h davor.</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Methodik</translation>
    </message>
    <message>
        <source>Naps count for a further %1 h.</source>
        <translation>Tagschlaf zählt mit weiteren %1 h.</translation>
    </message>
    <message>
        <source>None apply.</source>
        <translation>Es gelten keine.</translation>
    </message>
    <message>
        <source>Normal band</source>
        <translation>Normbereich</translation>
    </message>
    <message>
        <source>Office pressure is high from %1.</source>
        <translation>Der Praxisblutdruck ist ab %1 zu hoch.</translation>
    </message>
    <message>
        <source>Percentiles are those of Wühl et al. 2002, by sex and height.</source>
        <translation>Perzentilen nach Wühl et al. 2002, nach Geschlecht und Größe.</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Messungen</translation>
    </message>
    <message>
        <source>Replay reads the Korotkoff sounds, checks them against the cuff's pulses, and falls back on oscillometry. A ⚑ marks a reading that counts although something speaks against it: another method, the unit, or its own signals. The augmentation index is brachial, from the cuff's pulse wave, and depends on the pulse rate and the hold. Only the hold above systolic has been checked on real people.</source>
        <translation>Die Nachauswertung liest die Korotkow-Töne, gleicht sie mit den Manschettenpulsen ab und weicht notfalls auf die Oszillometrie aus. Ein ⚑ markiert eine Messung, die zählt, obwohl etwas gegen sie spricht: eine andere Methode, das Gerät oder ihre eigenen Signale. Der Augmentationsindex ist brachial, aus der Pulswelle der Manschette, und hängt von Puls und Haltedruck ab. Nur der suprasystolische Haltedruck wurde an Menschen geprüft.</translation>
    </message>
    <message>
        <source>Sleep: %1.</source>
        <translation>Schlaf: %1.</translation>
    </message>
    <message>
        <source>The awake and asleep means, weighted by %1 h and %2 h.</source>
        <translation>Die Mittelwerte der Wach- und Schlafphase, gewichtet mit %1 h und %2 h.</translation>
    </message>
    <message>
        <source>The clinic has changed these levels. %1.</source>
        <translation>Die Praxis hat diese Schwellen geändert. %1.</translation>
    </message>
    <message>
        <source>The clocks changed during this study. Times are as the patient's watch showed them, and durations are elapsed time.</source>
        <translation>Während der Untersuchung wurde die Zeit umgestellt. Uhrzeiten entsprechen der Uhr des Patienten, Dauern der verstrichenen Zeit.</translation>
    </message>
    <message>
        <source>The daily rhythm, X, is a least-squares fit of a mesor and harmonics of 24 h (here: %1) over the patient's clock time. Its confidence limits and test take the residuals as independent, so they are too narrow where neighbouring readings move together.</source>
        <translation>Der Tagesrhythmus X ist eine Kleinste-Quadrate-Anpassung eines Mesors und von Harmonischen der 24 h (hier: %1) über die Uhrzeit des Patienten. Konfidenzgrenzen und Test setzen unabhängige Residuen voraus; sie sind zu eng, wenn benachbarte Messungen gemeinsam schwanken.</translation>
    </message>
    <message>
        <source>The values are %1.</source>
        <translation>Die Werte sind %1.</translation>
    </message>
    <message>
        <source>There is none, as over 8 hours of the clock have no valid reading.</source>
        <translation>Es gibt keinen, da für über 8 Stunden des Tages eine gültige Messung fehlt.</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Without a birth date the patient is taken for an adult.</source>
        <translation>Ohne Geburtsdatum gilt der Patient als erwachsen.</translation>
    </message>
</context>
<context>
    <name>Migrations</name>
    <message>
        <source>%1 comes from a newer Mesor (records version %2; this one reads up to %3). It was left as it is. Update Mesor to open it.</source>
        <translation>%1 stammt aus einem neueren Mesor (Datenbankversion %2; dieses liest bis %3) und blieb unverändert. Aktualisieren Sie Mesor, um sie zu öffnen.</translation>
    </message>
    <message>
        <source>%1 is not a Mesor database: it holds another program's tables. It was left as it is.</source>
        <translation>%1 ist keine Mesor-Datenbank: Sie enthält Tabellen eines anderen Programms. Sie blieb unverändert.</translation>
    </message>
    <message>
        <source>The server's database uses %1, which cannot be relied on to hold every name. Keep the records in one that is made with: createdb --encoding=UTF8 --template=template0</source>
        <translation>Die Datenbank des Servers verwendet %1, das nicht jeden Namen sicher speichert. Verwenden Sie eine, die so erstellt wird: createdb --encoding=UTF8 --template=template0</translation>
    </message>
</context>
<context>
    <name>MonitorFiles</name>
    <message>
        <source>Line %1 is longer than the limit of %2 bytes.</source>
        <translation>Zeile %1 ist länger als die zulässigen %2 Bytes.</translation>
    </message>
    <message>
        <source>Line %1, "%2": %3</source>
        <translation>Zeile %1, „%2“: %3</translation>
    </message>
    <message>
        <source>The file has more than the %1 rows that it announces. Export it again.</source>
        <translation>Die Datei hat mehr als die angekündigten %1 Zeilen. Exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>The file has no readings.</source>
        <translation>Die Datei enthält keine Messungen.</translation>
    </message>
    <message>
        <source>The file is cut off: it announces %1 rows and has %2. Export it again.</source>
        <translation>Die Datei ist unvollständig: Sie kündigt %1 Zeilen an und hat %2. Exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>this is more than the limit of %1 rows.</source>
        <translation>Das sind mehr als die zulässigen %1 Zeilen.</translation>
    </message>
    <message>
        <source>this is not a number of readings.</source>
        <translation>Dies ist keine Anzahl von Messungen.</translation>
    </message>
</context>
<context>
    <name>OldWorkbooks</name>
    <message>
        <source>An .xls workbook is read from a temporary copy, which could not be written: %1.</source>
        <translation>Eine .xls-Arbeitsmappe wird aus einer temporären Kopie gelesen, die nicht geschrieben werden konnte: %1.</translation>
    </message>
    <message>
        <source>Formulas and truth values in an .xls workbook cannot be read, and were taken as empty. If the readings have any, save it as .xlsx.</source>
        <translation>Formeln und Wahrheitswerte einer .xls-Arbeitsmappe sind nicht lesbar und gelten als leer. Enthalten die Messungen welche, speichern Sie sie als .xlsx.</translation>
    </message>
    <message>
        <source>The .xls workbook is damaged or cut off, or this is another kind of document. Save the table again, as .xlsx or CSV.</source>
        <translation>Die .xls-Arbeitsmappe ist beschädigt oder unvollständig, oder dies ist ein anderes Dokument. Speichern Sie die Tabelle erneut als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>The workbook has a password. Save it without one.</source>
        <translation>Die Arbeitsmappe hat ein Passwort. Speichern Sie sie ohne.</translation>
    </message>
    <message>
        <source>The workbook is larger than the limit of %1 MiB for .xls. Save it as .xlsx or CSV.</source>
        <translation>Die Arbeitsmappe ist größer als die für .xls zulässigen %1 MiB. Speichern Sie sie als .xlsx oder CSV.</translation>
    </message>
</context>
<context>
    <name>OrderMatching</name>
    <message>
        <source>A report has been sent for order %1. If that was the wrong order, tell the hospital: the amendment goes for the new one.</source>
        <translation>Für Auftrag %1 wurde ein Bericht gesendet. War es der falsche Auftrag, informieren Sie die Klinik: Der Nachtrag geht zum neuen Auftrag.</translation>
    </message>
    <message>
        <source>Choose the order</source>
        <translation>Auftrag wählen</translation>
    </message>
    <message>
        <source>Follow the hospital's change to the order</source>
        <translation>Änderung des Auftrags durch die Klinik übernehmen</translation>
    </message>
    <message>
        <source>Order %1</source>
        <translation>Auftrag %1</translation>
    </message>
    <message>
        <source>That order does not wait for this patient. It may have been cancelled meanwhile.</source>
        <translation>Dieser Auftrag ist für diesen Patienten nicht offen. Vielleicht wurde er inzwischen storniert.</translation>
    </message>
    <message>
        <source>The study answers no order, although the patient has one that has no report yet.</source>
        <translation>Die Untersuchung gehört zu keinem Auftrag, obwohl es für den Patienten einen ohne Bericht gibt.</translation>
    </message>
    <message>
        <source>The study answers order %1, which has been cancelled.</source>
        <translation>Die Untersuchung gehört zu Auftrag %1, der storniert wurde.</translation>
    </message>
</context>
<context>
    <name>Orders</name>
    <message>
        <source>Order %1 is already in the records, for another patient. Nothing was changed.</source>
        <translation>Auftrag %1 ist bereits für einen anderen Patienten gespeichert. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Several orders have the number %1, and the message does not name its issuer (ORC-2.2).</source>
        <translation>Mehrere Aufträge haben die Nummer %1, und die Nachricht nennt keine Vergabestelle (ORC-2.2).</translation>
    </message>
    <message>
        <source>This order no longer waits: it has been fitted or cancelled.</source>
        <translation>Dieser Auftrag ist nicht mehr offen: Das Gerät wurde angelegt oder der Auftrag storniert.</translation>
    </message>
</context>
<context>
    <name>Outbox</name>
    <message>
        <source>A FHIR server finds a patient by the system of the code. Name that system, or every patient is made there anew.</source>
        <translation>Ein FHIR-Server findet Patienten über das System der Patientennummer. Tragen Sie dieses System ein, sonst wird jeder Patient dort neu angelegt.</translation>
    </message>
    <message>
        <source>Another desk is sending.</source>
        <translation>Ein anderer Arbeitsplatz sendet gerade.</translation>
    </message>
    <message>
        <source>No destination is set. An administrator sets one under Clinic &gt; Delivery of reports.</source>
        <translation>Es ist kein Ziel eingerichtet. Ein Administrator richtet es unter Praxis &gt; Berichtversand ein.</translation>
    </message>
    <message>
        <source>No report of this study is in the outbox.</source>
        <translation>Kein Bericht dieser Untersuchung liegt im Postausgang.</translation>
    </message>
    <message>
        <source>Reports go only to the destination that an administrator has set.</source>
        <translation>Berichte gehen nur an das Ziel, das ein Administrator eingerichtet hat.</translation>
    </message>
    <message>
        <source>The study has changed since it was signed, and a draft would replace that report. Sign the amendment first.</source>
        <translation>Die Untersuchung wurde seit der Freigabe geändert, und ein Entwurf würde diesen Bericht ersetzen. Geben Sie zuerst den Nachtrag frei.</translation>
    </message>
    <message>
        <source>This report is not signed.</source>
        <translation>Dieser Bericht ist nicht freigegeben.</translation>
    </message>
</context>
<context>
    <name>Outgoing</name>
    <message>
        <source>Mesor held it back: the figures are no longer those of the signed report. Sign an amendment.</source>
        <translation>Mesor hat den Bericht zurückgehalten: Die Werte sind nicht mehr die freigegebenen. Geben Sie einen Nachtrag frei.</translation>
    </message>
    <message>
        <source>Mesor held it back: the study has been moved, or the patient's code or birth date changed, since it was signed. Sign it again.</source>
        <translation>Mesor hat den Bericht zurückgehalten: Seit der Freigabe wurde die Untersuchung anders zugeordnet oder Patientennummer oder Geburtsdatum geändert. Geben Sie ihn erneut frei.</translation>
    </message>
</context>
<context>
    <name>OwnWords</name>
    <message>
        <source>The comment quotes %1, which is no longer a mean of this study. Correct that first.</source>
        <translation>Der Kommentar nennt %1, was kein Mittelwert dieser Untersuchung mehr ist. Berichtigen Sie das zuerst.</translation>
    </message>
    <message>
        <source>The figures have changed since the doctor gave this verdict.</source>
        <translation>Die Werte haben sich seit dieser ärztlichen Beurteilung geändert.</translation>
    </message>
    <message>
        <source>The figures have changed since the doctor's comment was written.</source>
        <translation>Die Werte haben sich seit dem ärztlichen Kommentar geändert.</translation>
    </message>
    <message>
        <source>The figures have changed: the doctor's comment quotes %1, which is no longer a mean of this study.</source>
        <translation>Die Werte haben sich geändert: Der ärztliche Kommentar nennt %1, was kein Mittelwert dieser Untersuchung mehr ist.</translation>
    </message>
</context>
<context>
    <name>Package</name>
    <message>
        <source>The workbook has more than the limit of %1 parts.</source>
        <translation>Die Arbeitsmappe hat mehr als die zulässigen %1 Teile.</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut off. Save or copy it again.</source>
        <translation>Die Arbeitsmappe ist beschädigt oder unvollständig. Speichern oder kopieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than the limit of %1 times its size. Save the table as CSV.</source>
        <translation>Die Arbeitsmappe wächst beim Entpacken auf mehr als das zulässige %1-Fache. Speichern Sie die Tabelle als CSV.</translation>
    </message>
</context>
<context>
    <name>Packages</name>
    <message>
        <source>The workbook has a cell longer than the limit of %1 bytes.</source>
        <translation>Die Arbeitsmappe hat eine Zelle mit mehr als den zulässigen %1 Bytes.</translation>
    </message>
    <message>
        <source>Unpacked, the workbook is larger than the limit of %1 MiB. Save the table as CSV.</source>
        <translation>Entpackt ist die Arbeitsmappe größer als die zulässigen %1 MiB. Speichern Sie die Tabelle als CSV.</translation>
    </message>
</context>
<context>
    <name>PageText</name>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
</context>
<context>
    <name>Part</name>
    <message>
        <source>The workbook is damaged in its part "%1". Save it again, or save the table as CSV.</source>
        <translation>Die Arbeitsmappe ist im Teil „%1“ beschädigt. Speichern Sie sie erneut oder die Tabelle als CSV.</translation>
    </message>
</context>
<context>
    <name>Passwords</name>
    <message>
        <source>A password needs at least %1 characters.</source>
        <translation>Ein Passwort braucht mindestens %1 Zeichen.</translation>
    </message>
    <message>
        <source>The password could not be hashed.</source>
        <translation>Der Hash des Passworts konnte nicht berechnet werden.</translation>
    </message>
</context>
<context>
    <name>PatientData</name>
    <message>
        <source>%1 already exists. Give the name of a new folder.</source>
        <translation>%1 existiert bereits. Nennen Sie einen neuen Ordner.</translation>
    </message>
    <message>
        <source>The folder %1 cannot be made.</source>
        <translation>Der Ordner %1 kann nicht erstellt werden.</translation>
    </message>
    <message>
        <source>The folder %1 cannot be made: %2.</source>
        <translation>Der Ordner %1 kann nicht erstellt werden: %2.</translation>
    </message>
</context>
<context>
    <name>PatientPage</name>
    <message>
        <source>A reading</source>
        <translation>Eine Messung</translation>
    </message>
    <message>
        <source>An average is high from this line</source>
        <translation>Ab dieser Linie ist ein Durchschnitt zu hoch</translation>
    </message>
    <message>
        <source>First number (systolic)</source>
        <translation>Erster Wert (systolisch)</translation>
    </message>
    <message>
        <source>From the report: %1</source>
        <translation>Aus dem Bericht: %1</translation>
    </message>
    <message>
        <source>Measured %1</source>
        <translation>Gemessen %1</translation>
    </message>
    <message>
        <source>Second number (diastolic)</source>
        <translation>Zweiter Wert (diastolisch)</translation>
    </message>
    <message>
        <source>What to do now</source>
        <translation>Was jetzt zu tun ist</translation>
    </message>
    <message>
        <source>Your blood pressure test</source>
        <translation>Ihre Blutdruckmessung</translation>
    </message>
    <message>
        <source>Your numbers</source>
        <translation>Ihre Werte</translation>
    </message>
    <message>
        <source>Your readings</source>
        <translation>Ihre Messungen</translation>
    </message>
</context>
<context>
    <name>Patients</name>
    <message>
        <source>A patient needs a code.</source>
        <translation>Ein Patient braucht eine Nummer.</translation>
    </message>
    <message>
        <source>Another patient already has this code.</source>
        <translation>Ein anderer Patient hat diese Nummer bereits.</translation>
    </message>
    <message>
        <source>Follow the patient's details</source>
        <translation>An die Stammdaten anpassen</translation>
    </message>
    <message>
        <source>Several patients have this code, in different case. Type it exactly, or merge them.</source>
        <translation>Mehrere Patienten haben diese Nummer in unterschiedlicher Groß- und Kleinschreibung. Geben Sie sie genau ein oder führen Sie die Patienten zusammen.</translation>
    </message>
    <message>
        <source>Someone else has changed this patient's details meanwhile. Open the patient again to see them.</source>
        <translation>Jemand anderes hat die Stammdaten inzwischen geändert. Öffnen Sie den Patienten erneut, um sie zu sehen.</translation>
    </message>
    <message>
        <source>The age "%1" is unclear and was left out.</source>
        <translation>Das Alter „%1“ ist unklar und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The file's labels name several patients, whose readings may be mixed. Save each patient's table as its own file.</source>
        <translation>Die Beschriftungen der Datei nennen mehrere Patienten, deren Messungen vermischt sein können. Speichern Sie die Tabelle jedes Patienten als eigene Datei.</translation>
    </message>
    <message>
        <source>The name or birth date changes within a study, and was left out. If the rows are of several patients, choose the column that tells them apart.</source>
        <translation>Name oder Geburtsdatum wechseln innerhalb einer Untersuchung und wurden ausgelassen. Stammen die Zeilen von mehreren Patienten, wählen Sie die Spalte, die sie unterscheidet.</translation>
    </message>
    <message>
        <source>There is no patient with this code.</source>
        <translation>Es gibt keinen Patienten mit dieser Nummer.</translation>
    </message>
    <message>
        <source>These two are already one patient.</source>
        <translation>Diese beiden sind bereits ein Patient.</translation>
    </message>
    <message>
        <source>This code belongs to a record that was merged into this patient, and already finds them.</source>
        <translation>Diese Nummer gehört zu einer Akte, die mit diesem Patienten zusammengeführt wurde, und findet ihn bereits.</translation>
    </message>
    <message>
        <source>This patient is no longer in the records.</source>
        <translation>Dieser Patient ist nicht mehr in der Datenbank.</translation>
    </message>
</context>
<context>
    <name>Phrases</name>
    <message>
        <source>I agree with the findings above.</source>
        <translation>Ich stimme dem obigen Befund zu.</translation>
    </message>
    <message>
        <source>Please read this together with the patient's history.</source>
        <translation>Bitte in Zusammenschau mit der Anamnese werten.</translation>
    </message>
    <message>
        <source>Please repeat the recording.</source>
        <translation>Bitte die Aufzeichnung wiederholen.</translation>
    </message>
    <message>
        <source>The patient reported poor sleep during the recording.</source>
        <translation>Der Patient gab an, während der Aufzeichnung schlecht geschlafen zu haben.</translation>
    </message>
    <message>
        <source>The referring doctor was informed by telephone.</source>
        <translation>Der Zuweiser wurde telefonisch informiert.</translation>
    </message>
    <message>
        <source>The result was discussed with the patient.</source>
        <translation>Das Ergebnis wurde mit dem Patienten besprochen.</translation>
    </message>
</context>
<context>
    <name>Pointer</name>
    <message>
        <source>%1 mmHg, pulse %2</source>
        <translation>%1 mmHg, Puls %2</translation>
    </message>
    <message>
        <source>Augmentation index %1 %</source>
        <translation>Augmentationsindex %1 %</translation>
    </message>
    <message>
        <source>Daily rhythm (X): %1</source>
        <translation>Tagesrhythmus (X): %1</translation>
    </message>
    <message>
        <source>Normal band: %1 (M2) to %2 (M1)</source>
        <translation>Normbereich: %1 (M2) bis %2 (M1)</translation>
    </message>
    <message>
        <source>Reading %1, %2</source>
        <translation>Messung %1, %2</translation>
    </message>
</context>
<context>
    <name>Ports</name>
    <message>
        <source>%1 is not a serial port: %2.</source>
        <translation>%1 ist kein serieller Anschluss: %2.</translation>
    </message>
    <message>
        <source>The device on %1 does not answer or take any data. Check that the unit is switched on.</source>
        <translation>Das Gerät an %1 antwortet nicht und nimmt keine Daten an. Prüfen Sie, ob es eingeschaltet ist.</translation>
    </message>
    <message>
        <source>The port %1 is busy. Close the other program that is using it, and try again.</source>
        <translation>Der Anschluss %1 ist belegt. Schließen Sie das Programm, das ihn verwendet, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The unit on %1 was unplugged or switched off. Nothing was erased. Plug it in and try again.</source>
        <translation>Das Gerät an %1 wurde abgezogen oder ausgeschaltet. Nichts wurde gelöscht. Schließen Sie es an und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>There is no port %1. Check that the cable is plugged in, and look at the list of ports.</source>
        <translation>Es gibt keinen Anschluss %1. Prüfen Sie das Kabel und sehen Sie in der Liste der Anschlüsse nach.</translation>
    </message>
    <message>
        <source>You have no permission to use %1. Ask an administrator to add you to the dialout group, then log in again.</source>
        <translation>Sie dürfen %1 nicht verwenden. Lassen Sie sich von einem Administrator in die Gruppe dialout aufnehmen und melden Sie sich neu an.</translation>
    </message>
</context>
<context>
    <name>Postgresql</name>
    <message>
        <source>A password must not be in the server's address, where others can see it. Put it in ~/.pgpass or in PGPASSWORD.</source>
        <translation>Ein Passwort darf nicht in der Serveradresse stehen, wo andere es sehen können. Hinterlegen Sie es in ~/.pgpass oder PGPASSWORD.</translation>
    </message>
    <message>
        <source>The server refused: %1. Nothing was changed.</source>
        <translation>Der Server hat abgelehnt: %1. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>The server wants a password, or another one: %1</source>
        <translation>Der Server verlangt ein Passwort oder ein anderes: %1</translation>
    </message>
    <message>
        <source>The server's address has an option that is not supported. These are: %1.</source>
        <translation>Die Serveradresse hat eine nicht unterstützte Option. Unterstützt werden: %1.</translation>
    </message>
    <message>
        <source>The server's address is malformed. Its form is postgresql://user@host:port/database.</source>
        <translation>Die Serveradresse ist fehlerhaft. Ihre Form ist postgresql://benutzer@host:port/datenbank.</translation>
    </message>
    <message>
        <source>There is no connection to the server: %1</source>
        <translation>Keine Verbindung zum Server: %1</translation>
    </message>
</context>
<context>
    <name>Practice</name>
    <message>
        <source>%1 holds another record that has not been collected yet. Nothing was written. Have the practice system fetch it, or choose another name.</source>
        <translation>%1 enthält einen anderen Satz, der noch nicht abgeholt wurde. Es wurde nichts geschrieben. Lassen Sie ihn vom Praxissystem abholen, oder wählen Sie einen anderen Namen.</translation>
    </message>
</context>
<context>
    <name>Preparing</name>
    <message>
        <source>Mesor cannot prepare this kind of device.</source>
        <translation>Mesor kann diesen Gerätetyp nicht vorbereiten.</translation>
    </message>
    <message>
        <source>Setting the clock and the schedule…</source>
        <translation>Uhr und Messplan werden eingestellt…</translation>
    </message>
    <message>
        <source>That order does not wait for this patient. It may have been cancelled meanwhile.</source>
        <translation>Dieser Auftrag ist für diesen Patienten nicht offen. Vielleicht wurde er inzwischen storniert.</translation>
    </message>
    <message>
        <source>The signals of the unit's last study are not stored yet. Download them first, or choose to overwrite them.</source>
        <translation>Die Signale der letzten Untersuchung des Geräts sind noch nicht gespeichert. Lesen Sie sie zuerst aus oder wählen Sie Überschreiben.</translation>
    </message>
    <message>
        <source>The unit holds a study that was never downloaded. Download it first, or choose to overwrite it.</source>
        <translation>Das Gerät enthält eine nie ausgelesene Untersuchung. Lesen Sie sie zuerst aus oder wählen Sie Überschreiben.</translation>
    </message>
    <message>
        <source>This fitting has ended: the unit was taken back, or the fitting was cancelled.</source>
        <translation>Diese Anlage ist beendet: Das Gerät wurde ausgelesen oder die Anlage storniert.</translation>
    </message>
    <message>
        <source>This schedule is not possible: intervals are 5 to 240 minutes (from 30 with repeats), for 1 to 72 hours, and the night has a length.</source>
        <translation>Dieser Messplan ist nicht möglich: Intervalle betragen 5 bis 240 Minuten (mit Wiederholungen ab 30), die Dauer 1 bis 72 Stunden, und die Nacht braucht eine Länge.</translation>
    </message>
</context>
<context>
    <name>Printer</name>
    <message>
        <source>Printing needs the command lp, which the package cups-client has.</source>
        <translation>Zum Drucken ist der Befehl lp aus dem Paket cups-client nötig.</translation>
    </message>
    <message>
        <source>The print service does not answer.</source>
        <translation>Der Druckdienst antwortet nicht.</translation>
    </message>
    <message>
        <source>The print service refused: %1</source>
        <translation>Der Druckdienst hat abgelehnt: %1</translation>
    </message>
    <message>
        <source>The reports could not be joined: %1</source>
        <translation>Die Berichte konnten nicht zusammengefügt werden: %1</translation>
    </message>
    <message numerus="yes">
        <source>There are only %n page(s).</source>
        <translation><numerusform>Es gibt nur %n Seite.</numerusform><numerusform>Es gibt nur %n Seiten.</numerusform></translation>
    </message>
</context>
<context>
    <name>Prints</name>
    <message numerus="yes">
        <source>%n report(s)</source>
        <translation><numerusform>%n Bericht</numerusform><numerusform>%n Berichte</numerusform></translation>
    </message>
    <message>
        <source>A report that was signed before there was a choice of lengths is given whole.</source>
        <translation>Ein Bericht, der freigegeben wurde, bevor der Umfang wählbar war, wird vollständig ausgegeben.</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Follow-up</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>For the patient</source>
        <translation>Für den Patienten</translation>
    </message>
    <message>
        <source>For the patient to take home</source>
        <translation>Zum Mitgeben</translation>
    </message>
    <message>
        <source>How to wear the monitor, and a sheet to fill in for each day.</source>
        <translation>Wie das Gerät getragen wird, und für jeden Tag ein Blatt zum Ausfüllen.</translation>
    </message>
    <message>
        <source>Include the drafts</source>
        <translation>Mit Entwürfen</translation>
    </message>
    <message>
        <source>Instructions and diary</source>
        <translation>Anleitung und Tagebuch</translation>
    </message>
    <message>
        <source>Making the pages…</source>
        <translation>Seiten werden erstellt…</translation>
    </message>
    <message>
        <source>Mesor report</source>
        <translation>Mesor-Bericht</translation>
    </message>
    <message>
        <source>No doctor has signed a draft. Each of its pages says so.</source>
        <translation>Ein Entwurf ist nicht ärztlich freigegeben. Das steht auf jeder seiner Seiten.</translation>
    </message>
    <message>
        <source>Not signed yet: %1 of these %2 reports.</source>
        <translation>Noch nicht freigegeben: %1 dieser %2 Berichte.</translation>
    </message>
    <message>
        <source>Nothing was printed.</source>
        <translation>Nichts wurde gedruckt.</translation>
    </message>
    <message>
        <source>One page in everyday words.</source>
        <translation>Eine Seite in Alltagssprache.</translation>
    </message>
    <message>
        <source>Only the signed ones</source>
        <translation>Nur freigegebene</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF-Dateien (*.pdf)</translation>
    </message>
    <message>
        <source>Print anyway</source>
        <translation>Trotzdem drucken</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Wird gedruckt…</translation>
    </message>
    <message>
        <source>Record of the check</source>
        <translation>Prüfprotokoll</translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation>Trotzdem speichern</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Gespeichert: %1</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>An den Drucker gesendet.</translation>
    </message>
    <message>
        <source>Some letters cannot be shown.</source>
        <translation>Einige Zeichen sind nicht darstellbar.</translation>
    </message>
    <message>
        <source>The chosen studies, and what changed between them.</source>
        <translation>Die gewählten Untersuchungen und was sich zwischen ihnen geändert hat.</translation>
    </message>
    <message>
        <source>The figures, the limits, the gauge and who checked.</source>
        <translation>Werte, Toleranzen, Manometer und Prüfer.</translation>
    </message>
    <message>
        <source>The file was not saved.</source>
        <translation>Die Datei wurde nicht gespeichert.</translation>
    </message>
</context>
<context>
    <name>Profiles</name>
    <message>
        <source>A profile needs the model of its unit, as the unit tells it.</source>
        <translation>Ein Profil braucht das Modell seines Geräts, so wie das Gerät es nennt.</translation>
    </message>
    <message>
        <source>The records have no profile of that model.</source>
        <translation>Die Datenbank enthält kein Profil dieses Modells.</translation>
    </message>
    <message>
        <source>This is not a cuff profile as "validate --fit" writes it.</source>
        <translation>Dies ist kein Manschettenprofil, wie „validate --fit“ es schreibt.</translation>
    </message>
</context>
<context>
    <name>ReadingCells</name>
    <message>
        <source>Only the rows with "%1", the commonest code in "%2", count.</source>
        <translation>Es zählen nur die Zeilen mit „%1“, dem häufigsten Code in „%2“.</translation>
    </message>
    <message>
        <source>The rows with "%1", the commonest code in "%2", were taken as awake.</source>
        <translation>Die Zeilen mit „%1“, dem häufigsten Code in „%2“, wurden als wach gewertet.</translation>
    </message>
    <message>
        <source>the unit does not fit the column.</source>
        <translation>Die Einheit passt nicht zur Spalte.</translation>
    </message>
    <message>
        <source>this is neither 1 nor 0.</source>
        <translation>Dies ist weder 1 noch 0.</translation>
    </message>
    <message>
        <source>this is not a number.</source>
        <translation>Dies ist keine Zahl.</translation>
    </message>
    <message>
        <source>this is not a pair of pressures such as 120/80.</source>
        <translation>Dies ist kein Wertepaar wie 120/80.</translation>
    </message>
    <message>
        <source>this is not a pressure.</source>
        <translation>Dies ist kein Druck.</translation>
    </message>
    <message>
        <source>this says neither yes nor no.</source>
        <translation>Dies heißt weder ja noch nein.</translation>
    </message>
</context>
<context>
    <name>ReadingHeadings</name>
    <message>
        <source>A column cannot be read as "%1". The roles are: %2.</source>
        <translation>Eine Spalte kann nicht als „%1“ gelesen werden. Mögliche Rollen: %2.</translation>
    </message>
</context>
<context>
    <name>Readings</name>
    <message>
        <source>%1 on "%2"</source>
        <translation>%1 am „%2“</translation>
    </message>
    <message>
        <source>%1: this is not a time zone such as Europe/Berlin, so the column was ignored.</source>
        <translation>%1: Dies ist keine Zeitzone wie Europe/Berlin; die Spalte wurde ignoriert.</translation>
    </message>
    <message>
        <source>At line %1 the table begins again under another title. If its rows are someone else's, save each table as its own file.</source>
        <translation>In Zeile %1 beginnt die Tabelle unter anderem Titel neu. Stammen ihre Zeilen von einer anderen Person, speichern Sie jede Tabelle als eigene Datei.</translation>
    </message>
    <message>
        <source>The file has more than the limit of %1 rows with an exclusion or central figures.</source>
        <translation>Die Datei hat mehr als die zulässigen %1 Zeilen mit Ausschluss oder zentralen Werten.</translation>
    </message>
    <message>
        <source>The readings that stand side by side differ all day, and were taken together. If they are of two people or arms, choose the columns of one.</source>
        <translation>Die nebeneinanderstehenden Messungen weichen den ganzen Tag voneinander ab und wurden zusammen gewertet. Stammen sie von zwei Personen oder Armen, wählen Sie die Spalten nur einer Seite.</translation>
    </message>
    <message>
        <source>a reading stands above the heading.</source>
        <translation>Eine Messung steht über der Kopfzeile.</translation>
    </message>
</context>
<context>
    <name>Recordings</name>
    <message>
        <source>Replay the signals again</source>
        <translation>Signale erneut nachauswerten</translation>
    </message>
</context>
<context>
    <name>Records</name>
    <message>
        <source>%1 Nothing was downloaded or erased.</source>
        <translation>%1 Nichts wurde ausgelesen oder gelöscht.</translation>
    </message>
    <message>
        <source>Manual reading</source>
        <translation>Manuelle Messung</translation>
    </message>
    <message>
        <source>Qt's database driver is not installed (on Debian, the package %1).</source>
        <translation>Der Datenbanktreiber von Qt ist nicht installiert (unter Debian das Paket %1).</translation>
    </message>
    <message>
        <source>Record %1 in the unit has an impossible date or time, %2.</source>
        <translation>Datensatz %1 im Gerät hat eine unmögliche Zeitangabe: %2.</translation>
    </message>
    <message>
        <source>The unit's records lie too many years apart to be one study. Its clock may have been reset.</source>
        <translation>Die Datensätze des Geräts liegen für eine Untersuchung zu viele Jahre auseinander. Vielleicht wurde seine Uhr zurückgesetzt.</translation>
    </message>
    <message>
        <source>What the unit sent is not a list of whole TM-2430 records.</source>
        <translation>Das Gerät hat keine Liste vollständiger TM-2430-Datensätze gesendet.</translation>
    </message>
</context>
<context>
    <name>References</name>
    <message>
        <source>The table lists no recording.</source>
        <translation>Die Tabelle nennt keine Aufzeichnung.</translation>
    </message>
    <message>
        <source>diastolic is not under systolic.</source>
        <translation>Der diastolische Wert liegt nicht unter dem systolischen.</translation>
    </message>
    <message>
        <source>this file is listed twice.</source>
        <translation>Diese Datei ist doppelt aufgeführt.</translation>
    </message>
    <message>
        <source>this is not a possible pressure.</source>
        <translation>Dies ist kein möglicher Blutdruck.</translation>
    </message>
    <message>
        <source>this names no file in the folder.</source>
        <translation>Dies nennt keine Datei im Ordner.</translation>
    </message>
</context>
<context>
    <name>ReplayChart</name>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Akzeptiert</translation>
    </message>
    <message>
        <source>Cuff pressure, mmHg</source>
        <translation>Manschettendruck, mmHg</translation>
    </message>
    <message>
        <source>Diastolic %1</source>
        <translation>Diastolisch %1</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Hüllkurve</translation>
    </message>
    <message>
        <source>Forward wave</source>
        <translation>Vorwärtswelle</translation>
    </message>
    <message>
        <source>Its fourth derivative</source>
        <translation>Vierte Ableitung</translation>
    </message>
    <message>
        <source>Korotkoff sounds</source>
        <translation>Korotkow-Töne</translation>
    </message>
    <message>
        <source>Limit used</source>
        <translation>Verwendete Grenze</translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation>Mikrofon</translation>
    </message>
    <message>
        <source>Milliseconds after the foot</source>
        <translation>Millisekunden nach dem Fußpunkt</translation>
    </message>
    <message>
        <source>Other limit</source>
        <translation>Andere Grenze</translation>
    </message>
    <message>
        <source>Pulse of %1 mmHg, %2</source>
        <translation>Puls von %1 mmHg, %2</translation>
    </message>
    <message>
        <source>Pulse wave</source>
        <translation>Pulswelle</translation>
    </message>
    <message>
        <source>Pulses in the cuff, mmHg</source>
        <translation>Manschettenpulse, mmHg</translation>
    </message>
    <message>
        <source>Reflected wave</source>
        <translation>Reflektierte Welle</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Verworfen</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Sound at %1 s, %2</source>
        <translation>Ton bei %1 s, %2</translation>
    </message>
    <message>
        <source>Systolic %1</source>
        <translation>Systolisch %1</translation>
    </message>
    <message>
        <source>The averaged beat</source>
        <translation>Gemittelter Schlag</translation>
    </message>
    <message>
        <source>Train of sounds</source>
        <translation>Tonfolge</translation>
    </message>
    <message>
        <source>notch</source>
        <translation>Inzisur</translation>
    </message>
</context>
<context>
    <name>Replays</name>
    <message>
        <source>%1 %; beats averaged: %2; SD between beats: %3</source>
        <translation>%1 %; gemittelte Schläge: %2; SD zwischen Schlägen: %3</translation>
    </message>
    <message>
        <source>%1 and %2 ms after the foot</source>
        <translation>%1 und %2 ms nach dem Fußpunkt</translation>
    </message>
    <message>
        <source>%1 mmHg subtracted, settled at %2 s</source>
        <translation>%1 mmHg abgezogen, stabil bei %2 s</translation>
    </message>
    <message>
        <source>%1 mmHg, pulse %2</source>
        <translation>%1 mmHg, Puls %2</translation>
    </message>
    <message>
        <source>%1, mean %2</source>
        <translation>%1, Mitteldruck %2</translation>
    </message>
    <message>
        <source>%1, pulse %2</source>
        <translation>%1, Puls %2</translation>
    </message>
    <message>
        <source>All three recognisers</source>
        <translation>Alle drei Erkenner</translation>
    </message>
    <message>
        <source>Comparator</source>
        <translation>Komparator</translation>
    </message>
    <message>
        <source>Do not rely on the unit's %1: its signals give no reading (%2).</source>
        <translation>Verlassen Sie sich nicht auf den Gerätewert %1: Die Signale ergeben keinen Messwert (%2).</translation>
    </message>
    <message>
        <source>Flag</source>
        <translation>Markierung</translation>
    </message>
    <message>
        <source>Four points</source>
        <translation>Vier Punkte</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Korotkoff sounds</source>
        <translation>Korotkow-Töne</translation>
    </message>
    <message>
        <source>Method used</source>
        <translation>Verwendete Methode</translation>
    </message>
    <message>
        <source>No reading can be trusted from these signals (%1).</source>
        <translation>Diese Signale ergeben keinen verlässlichen Messwert (%1).</translation>
    </message>
    <message>
        <source>No reading: %1</source>
        <translation>Kein Messwert: %1</translation>
    </message>
    <message>
        <source>Oscillometry</source>
        <translation>Oszillometrie</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>P and R</source>
        <translation>P und R</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Sensor zero</source>
        <translation>Sensornullpunkt</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>The signal is clean, but one method alone gave this reading, so nothing confirms it.</source>
        <translation>Das Signal ist sauber, aber nur eine Methode ergab diesen Wert; nichts bestätigt ihn.</translation>
    </message>
    <message>
        <source>The unit's own</source>
        <translation>Gerätewert</translation>
    </message>
    <message>
        <source>These signals hold no cuff pressure, so they give no blood pressure.</source>
        <translation>Diese Signale enthalten keinen Manschettendruck und ergeben daher keinen Blutdruck.</translation>
    </message>
    <message>
        <source>This reading looks sound: the Korotkoff sounds and the cuff's pulses agree.</source>
        <translation>Diese Messung wirkt verlässlich: Korotkow-Töne und Manschettenpulse stimmen überein.</translation>
    </message>
    <message>
        <source>This reading looks sound: the Korotkoff sounds, the cuff's pulses and the unit agree.</source>
        <translation>Diese Messung wirkt verlässlich: Korotkow-Töne, Manschettenpulse und Gerät stimmen überein.</translation>
    </message>
    <message>
        <source>This reading looks sound: the signal is clean, and the unit agrees within %1 mmHg.</source>
        <translation>Diese Messung wirkt verlässlich: Das Signal ist sauber, und das Gerät stimmt auf %1 mmHg überein.</translation>
    </message>
    <message>
        <source>Treat this reading with care (%1).</source>
        <translation>Diese Messung ist mit Vorsicht zu werten (%1).</translation>
    </message>
    <message>
        <source>Waveform screen</source>
        <translation>Kurvenformprüfung</translation>
    </message>
    <message>
        <source>With a at P, b at R</source>
        <translation>Mit a bei P, b bei R</translation>
    </message>
    <message>
        <source>a pressure at the very end of the deflation</source>
        <translation>ein Wert ganz am Rand der Ablassphase</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>akzeptiert</translation>
    </message>
    <message>
        <source>artifact</source>
        <translation>Artefakt</translation>
    </message>
    <message>
        <source>auscultatory gap</source>
        <translation>auskultatorische Lücke</translation>
    </message>
    <message>
        <source>b/a %1 %, (b−a)/a %2 %, (b−a)/b %3 %</source>
        <translation>b/a %1 %, (b−a)/a %2 %, (b−a)/b %3 %</translation>
    </message>
    <message>
        <source>failed: %1</source>
        <translation>Fehlmessung: %1</translation>
    </message>
    <message>
        <source>fast deflation</source>
        <translation>schnelles Ablassen</translation>
    </message>
    <message>
        <source>floor</source>
        <translation>Sockel</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>Lücke</translation>
    </message>
    <message>
        <source>irregular pulse</source>
        <translation>unregelmäßiger Puls</translation>
    </message>
    <message>
        <source>low signal</source>
        <translation>schwaches Signal</translation>
    </message>
    <message>
        <source>movement</source>
        <translation>Bewegung</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>kein Wert</translation>
    </message>
    <message>
        <source>none, as the sensor had not settled; nothing is subtracted</source>
        <translation>keiner, da der Sensor nicht stabil war; nichts wird abgezogen</translation>
    </message>
    <message>
        <source>none, as the trace starts inflated; nothing is subtracted</source>
        <translation>keiner, da die Kurve aufgepumpt beginnt; nichts wird abgezogen</translation>
    </message>
    <message>
        <source>nothing bears out the sounds</source>
        <translation>nichts bestätigt die Töne</translation>
    </message>
    <message>
        <source>pulse %1</source>
        <translation>Puls %1</translation>
    </message>
    <message>
        <source>refused: too large to be drift</source>
        <translation>verworfen: zu groß für eine Drift</translation>
    </message>
    <message>
        <source>rejected: between heartbeats</source>
        <translation>verworfen: zwischen Herzschlägen</translation>
    </message>
    <message>
        <source>rejected: heard by one recogniser only</source>
        <translation>verworfen: nur von einem Erkenner gehört</translation>
    </message>
    <message>
        <source>rejected: movement</source>
        <translation>verworfen: Bewegung</translation>
    </message>
    <message>
        <source>rejected: out of rhythm</source>
        <translation>verworfen: außerhalb des Rhythmus</translation>
    </message>
    <message>
        <source>rejected: outside the train</source>
        <translation>verworfen: außerhalb der Tonfolge</translation>
    </message>
    <message>
        <source>rejected: ringing</source>
        <translation>verworfen: Nachschwingen</translation>
    </message>
    <message>
        <source>rejected: too small</source>
        <translation>verworfen: zu klein</translation>
    </message>
    <message>
        <source>rejected: unlike its neighbours</source>
        <translation>verworfen: anders als die Nachbarn</translation>
    </message>
    <message>
        <source>rejected: valve step</source>
        <translation>verworfen: Ventilstufe</translation>
    </message>
    <message>
        <source>rejected: wrong shape</source>
        <translation>verworfen: falsche Form</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>samples missing or clipped</source>
        <translation>Abtastwerte fehlen oder sind übersteuert</translation>
    </message>
    <message>
        <source>slope</source>
        <translation>Steigung</translation>
    </message>
    <message>
        <source>sounds and oscillometry disagree</source>
        <translation>Töne und Oszillometrie weichen ab</translation>
    </message>
    <message>
        <source>the cuff was not held steady, and a deflation's beats will not do</source>
        <translation>der Druck wurde nicht konstant gehalten, und Schläge beim Ablassen genügen nicht</translation>
    </message>
    <message>
        <source>the cuff was not held under diastolic or above systolic</source>
        <translation>der Druck wurde weder subdiastolisch noch suprasystolisch gehalten</translation>
    </message>
    <message>
        <source>the cuff was not inflated above systolic</source>
        <translation>die Manschette wurde nicht über den systolischen Druck aufgepumpt</translation>
    </message>
    <message>
        <source>the deflation ends above diastolic</source>
        <translation>das Ablassen endet über dem diastolischen Druck</translation>
    </message>
    <message>
        <source>the pulse wave is too poor</source>
        <translation>die Pulswelle ist zu schlecht</translation>
    </message>
    <message>
        <source>the pulses have a flat top or flank</source>
        <translation>die Pulse haben ein flaches Maximum oder eine flache Flanke</translation>
    </message>
    <message>
        <source>the result is not plausible</source>
        <translation>das Ergebnis ist nicht plausibel</translation>
    </message>
    <message>
        <source>the sensor's offset is too large</source>
        <translation>der Nullpunktfehler des Sensors ist zu groß</translation>
    </message>
    <message>
        <source>the signal is clipped</source>
        <translation>das Signal ist übersteuert</translation>
    </message>
    <message>
        <source>the sounds failed</source>
        <translation>Töne nicht auswertbar</translation>
    </message>
    <message>
        <source>there is no cuff pressure</source>
        <translation>kein Manschettendruck</translation>
    </message>
    <message>
        <source>there is no deflation to measure on</source>
        <translation>keine auswertbare Ablassphase</translation>
    </message>
    <message>
        <source>too many samples are missing</source>
        <translation>zu viele Abtastwerte fehlen</translation>
    </message>
    <message>
        <source>unit and replay differ</source>
        <translation>Gerät und Nachauswertung weichen ab</translation>
    </message>
    <message>
        <source>upturn</source>
        <translation>Anstieg</translation>
    </message>
    <message>
        <source>weak signal</source>
        <translation>schwaches Signal</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>%1, not signed</source>
        <translation>%1, nicht freigegeben</translation>
    </message>
    <message>
        <source>Ambulatory blood pressure</source>
        <translation>Langzeit-Blutdruckmessung</translation>
    </message>
    <message>
        <source>Amendment %1</source>
        <translation>Nachtrag %1</translation>
    </message>
    <message>
        <source>Home blood pressure</source>
        <translation>Heimblutdruckmessung</translation>
    </message>
    <message>
        <source>How the readings are spread</source>
        <translation>Verteilung der Messwerte</translation>
    </message>
    <message>
        <source>Indices</source>
        <translation>Kennwerte</translation>
    </message>
    <message>
        <source>Means and limits</source>
        <translation>Mittel- und Grenzwerte</translation>
    </message>
    <message>
        <source>Study %1</source>
        <translation>Untersuchung %1</translation>
    </message>
    <message>
        <source>The study</source>
        <translation>Die Untersuchung</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitverlauf</translation>
    </message>
</context>
<context>
    <name>Restoring</name>
    <message>
        <source>Accounts, roles and passwords go back to what they were then.</source>
        <translation>Konten, Rollen und Passwörter kehren auf den damaligen Stand zurück.</translation>
    </message>
    <message>
        <source>Brought back, although they may have been erased on purpose: %1.</source>
        <translation>Wiederhergestellt, obwohl vielleicht absichtlich gelöscht: %1.</translation>
    </message>
    <message>
        <source>Lost, since the backup lacks them: %1.</source>
        <translation>Verloren, da nicht in der Sicherung: %1.</translation>
    </message>
    <message>
        <source>No patient, fitting, study, signed report or edit is lost.</source>
        <translation>Kein Patient, keine Anlage, keine Untersuchung, kein freigegebener Bericht und keine Änderung geht verloren.</translation>
    </message>
    <message>
        <source>Sign-in is turned off: the backup has no accounts, so anyone at a desk can do anything.</source>
        <translation>Die Anmeldung wird abgeschaltet: Die Sicherung hat keine Konten, jeder kann also an jedem Platz alles tun.</translation>
    </message>
    <message>
        <source>The backup has the records as they were on %1.</source>
        <translation>Die Sicherung enthält den Stand vom %1.</translation>
    </message>
    <message>
        <source>The hospital may have reports that the backup lacks, and would get a second if one is signed again. Note their patients' codes: %1.</source>
        <translation>Die Klinik hat womöglich Berichte, die der Sicherung fehlen, und erhielte bei erneuter Freigabe einen zweiten. Notieren Sie die Patientennummern: %1.</translation>
    </message>
    <message>
        <source>There are no present records that can be compared with it.</source>
        <translation>Es gibt keine jetzige Datenbank, die sich damit vergleichen lässt.</translation>
    </message>
    <message>
        <source>To download or import those studies again, note their patients' codes: %1.</source>
        <translation>Um diese Untersuchungen erneut auszulesen oder zu importieren, notieren Sie die Patientennummern: %1.</translation>
    </message>
    <message>
        <source>To erase those patients again, note their codes: %1.</source>
        <translation>Um diese Patienten erneut zu löschen, notieren Sie ihre Nummern: %1.</translation>
    </message>
    <message>
        <source>corrections or merges of patients: %1</source>
        <translation>Berichtigungen oder Zusammenführungen von Patienten: %1</translation>
    </message>
    <message>
        <source>edits of studies: %1</source>
        <translation>Änderungen an Untersuchungen: %1</translation>
    </message>
    <message>
        <source>files in the inbox: %1</source>
        <translation>Dateien im Eingang: %1</translation>
    </message>
    <message>
        <source>fittings of units: %1</source>
        <translation>Geräteanlagen: %1</translation>
    </message>
    <message>
        <source>patients: %1</source>
        <translation>Patienten: %1</translation>
    </message>
    <message>
        <source>signed reports: %1</source>
        <translation>freigegebene Berichte: %1</translation>
    </message>
    <message>
        <source>studies: %1</source>
        <translation>Untersuchungen: %1</translation>
    </message>
</context>
<context>
    <name>Reviewing</name>
    <message>
        <source>Move to another patient</source>
        <translation>Anderem Patienten zuordnen</translation>
    </message>
    <message>
        <source>The study is already filed under this patient.</source>
        <translation>Die Untersuchung ist diesem Patienten bereits zugeordnet.</translation>
    </message>
</context>
<context>
    <name>Rules</name>
    <message numerus="yes">
        <source>%n reading(s) lie far from the others in time and are left out: a test, another wearing, or a clock reset.</source>
        <translation><numerusform>Eine Messung liegt zeitlich weit von den übrigen entfernt und wird ausgelassen: ein Test, eine andere Aufzeichnung oder eine zurückgesetzte Uhr.</numerusform><numerusform>%n Messungen liegen zeitlich weit von den übrigen entfernt und werden ausgelassen: ein Test, eine andere Aufzeichnung oder eine zurückgesetzte Uhr.</numerusform></translation>
    </message>
    <message>
        <source>A quarter or more of the readings are marked as irregular.</source>
        <translation>Mindestens ein Viertel der Messungen ist als unregelmäßig markiert.</translation>
    </message>
    <message>
        <source>An ECG would show the rhythm, and a cuff reads less well meanwhile.</source>
        <translation>Ein EKG würde den Rhythmus zeigen; die Manschette misst bei unregelmäßigem Puls ungenauer.</translation>
    </message>
    <message>
        <source>As a second opinion, replay less the unit is %1 mmHg on average.</source>
        <translation>Zum Vergleich: Nachauswertung minus Gerät ergibt im Mittel %1 mmHg.</translation>
    </message>
    <message>
        <source>At the download the unit's clock was %1; the times are the unit's.</source>
        <translation>Geräteuhr beim Auslesen: %1. Die Zeiten sind die des Geräts.</translation>
    </message>
    <message>
        <source>Before the days judged: %1</source>
        <translation>Vor den beurteilten Tagen: %1</translation>
    </message>
    <message>
        <source>By the file it is a child's, and it was judged as an adult's.</source>
        <translation>Laut Datei stammt sie von einem Kind, beurteilt wurde sie wie bei einem Erwachsenen.</translation>
    </message>
    <message>
        <source>By the file it is an adult's, and it was judged as a child's.</source>
        <translation>Laut Datei stammt sie von einem Erwachsenen, beurteilt wurde sie wie bei einem Kind.</translation>
    </message>
    <message>
        <source>Diastolic is low on treatment: the mean is %1 %2.</source>
        <translation>Unter Therapie diastolisch niedrig: Der Mittelwert %2 beträgt %1.</translation>
    </message>
    <message>
        <source>Dose before: %1.</source>
        <translation>Einnahme zuvor: %1.</translation>
    </message>
    <message>
        <source>It is also low %1.</source>
        <translation>Auch %1 ist er niedrig.</translation>
    </message>
    <message>
        <source>It reached %1 %2.</source>
        <translation>Der Druck erreichte %1 (%2).</translation>
    </message>
    <message>
        <source>It rests on very few readings.</source>
        <translation>Er beruht auf sehr wenigen Messungen.</translation>
    </message>
    <message>
        <source>Later ones among them are very high.</source>
        <translation>Spätere davon sind sehr hoch.</translation>
    </message>
    <message>
        <source>Low for sex and height: the mean is %1 %2.</source>
        <translation>Niedrig für Geschlecht und Größe: Der Mittelwert %2 beträgt %1.</translation>
    </message>
    <message>
        <source>Low: the mean is %1 %2.</source>
        <translation>Niedrig: Der Mittelwert %2 beträgt %1.</translation>
    </message>
    <message>
        <source>Mesor has no limits for patients on dialysis, and used the general ones.</source>
        <translation>Mesor hat keine Grenzwerte für Dialysepatienten und hat die allgemeinen verwendet.</translation>
    </message>
    <message>
        <source>Mesor has no separate limits for this age under this guideline, and used the general ones.</source>
        <translation>Mesor hat nach dieser Leitlinie keine eigenen Grenzwerte für dieses Alter und hat die allgemeinen verwendet.</translation>
    </message>
    <message>
        <source>Much of the day or night has no valid reading, so there is no mean for the whole day.</source>
        <translation>Für große Teile des Tages oder der Nacht fehlen gültige Messungen; daher gibt es keinen 24-h-Mittelwert.</translation>
    </message>
    <message>
        <source>Noted then: %1.</source>
        <translation>Dazu notiert: %1.</translation>
    </message>
    <message>
        <source>On reading the file: %1</source>
        <translation>Beim Einlesen der Datei: %1</translation>
    </message>
    <message>
        <source>One reading decides: without %1 %2, far from its neighbours, the result would be elevated pressure.</source>
        <translation>Eine Messung entscheidet: Ohne den Ausreißer %1 %2 ergäbe sich ein erhöhter Blutdruck.</translation>
    </message>
    <message>
        <source>One reading decides: without %1 %2, far from its neighbours, the result would be hypertension.</source>
        <translation>Eine Messung entscheidet: Ohne den Ausreißer %1 %2 ergäbe sich eine Hypertonie.</translation>
    </message>
    <message>
        <source>One reading decides: without %1 %2, far from its neighbours, the result would be normal pressure.</source>
        <translation>Eine Messung entscheidet: Ohne den Ausreißer %1 %2 ergäbe sich ein normaler Blutdruck.</translation>
    </message>
    <message>
        <source>Pulse and pressure suggest sleep at %1, not at the times in use.</source>
        <translation>Puls und Blutdruck sprechen für Schlaf von %1, nicht zu den verwendeten Zeiten.</translation>
    </message>
    <message>
        <source>Readings that are in the file twice are counted once.</source>
        <translation>Messungen, die doppelt in der Datei stehen, zählen einmal.</translation>
    </message>
    <message>
        <source>Replay and the unit differ throughout; the replayed values are used.</source>
        <translation>Nachauswertung und Gerät weichen durchgehend ab; es gelten die nachausgewerteten Werte.</translation>
    </message>
    <message>
        <source>Replay and the unit differ throughout; the unit's values are used.</source>
        <translation>Nachauswertung und Gerät weichen durchgehend ab; es gelten die Gerätewerte.</translation>
    </message>
    <message>
        <source>Several hours of the clock have no valid reading.</source>
        <translation>Für mehrere Stunden des Tages fehlt eine gültige Messung.</translation>
    </message>
    <message>
        <source>Sleep is assumed at %1 where the diary or the file's flags give no night.</source>
        <translation>Wo Tagebuch oder Datei keine Nacht angeben, wird die Schlafzeit %1 angenommen.</translation>
    </message>
    <message>
        <source>Sleep is assumed at %1, as no sleep times were entered.</source>
        <translation>Schlafzeit %1 angenommen, da keine eingegeben wurde.</translation>
    </message>
    <message>
        <source>Sleep is assumed at %1, as pulse and pressure suggest; no sleep times were entered.</source>
        <translation>Nach Puls und Blutdruck wird die Schlafzeit %1 angenommen; Schlafzeiten wurden nicht eingegeben.</translation>
    </message>
    <message>
        <source>Sleep is assumed at %1, as set on the monitor.</source>
        <translation>Angenommen wird die Schlafzeit %1, wie am Gerät eingestellt.</translation>
    </message>
    <message>
        <source>Sleep is assumed in the fixed window %1.</source>
        <translation>Als Schlafzeit wird das feste Zeitfenster %1 angenommen.</translation>
    </message>
    <message>
        <source>Successive readings reached %1 systolic or %2 diastolic %3, up to %4.</source>
        <translation>Aufeinanderfolgende Messungen %3 erreichten %1 systolisch oder %2 diastolisch, maximal %4.</translation>
    </message>
    <message>
        <source>Systolic fell to %1 %2, in a study made for dizziness or fainting.</source>
        <translation>Der systolische Druck fiel %2 auf %1; untersucht wurde wegen Schwindel oder Synkope.</translation>
    </message>
    <message>
        <source>Systolic stayed under %3 %2, and fell to %1.</source>
        <translation>Der systolische Druck lag %2 anhaltend unter %3 und fiel bis auf %1.</translation>
    </message>
    <message>
        <source>The date of the study is not known.</source>
        <translation>Das Datum der Untersuchung ist unbekannt.</translation>
    </message>
    <message>
        <source>The file gave a name or birth date that this patient's record lacks. Check whose study it is.</source>
        <translation>Die Datei enthält Angaben (Name oder Geburtsdatum), die in der Akte fehlen. Prüfen Sie, zu wem die Untersuchung gehört.</translation>
    </message>
    <message>
        <source>The file gave an age of %1, and by the birth date the patient is %2. Check whose study it is.</source>
        <translation>Das Alter beträgt laut Datei %1, laut Geburtsdatum %2. Prüfen Sie, zu wem die Untersuchung gehört.</translation>
    </message>
    <message>
        <source>The file gave another code, name, birth date or sex than this patient's. Check whose study it is.</source>
        <translation>Nummer, Name, Geburtsdatum oder Geschlecht in der Datei weichen von der Akte ab. Prüfen Sie, zu wem die Untersuchung gehört.</translation>
    </message>
    <message>
        <source>The file gave dates without times, so morning and evening cannot be told apart.</source>
        <translation>Die Datei nannte Tage ohne Uhrzeit; Morgen und Abend sind daher nicht zu unterscheiden.</translation>
    </message>
    <message>
        <source>The file gave only the time since the start, which was put at midnight. The times of day are not the true ones.</source>
        <translation>Die Datei nannte nur die Zeit seit dem Start; dieser wurde auf Mitternacht gelegt. Die Uhrzeiten sind nicht die tatsächlichen.</translation>
    </message>
    <message>
        <source>The file held more than one wearing. Check by the date that this one is this patient's.</source>
        <translation>Die Datei enthielt mehrere Aufzeichnungen. Prüfen Sie am Datum, ob diese zu diesem Patienten gehört.</translation>
    </message>
    <message>
        <source>The first hour averages %1, and the rest of the awake time %2, which is under the limit.</source>
        <translation>Der Mittelwert der ersten Stunde beträgt %1; die übrige Wachphase liegt mit %2 unter dem Grenzwert.</translation>
    </message>
    <message>
        <source>The limits came with the archive, and are not those that this patient has here.</source>
        <translation>Die Grenzwerte stammen aus dem Archiv und sind nicht die, die hier für diesen Patienten gelten.</translation>
    </message>
    <message>
        <source>The mean of %1 %2 is in %4's stage 2, which begins at %3.</source>
        <translation>Der Mittelwert von %1 %2 entspricht Stadium 2 nach %4, das bei %3 beginnt.</translation>
    </message>
    <message>
        <source>The nights differ: the fall in sleep ranges from %1 % (%2) to %3 % (%4).</source>
        <translation>Die Nächte unterscheiden sich: Die Absenkung im Schlaf reicht von %1 % (%2) bis %3 % (%4).</translation>
    </message>
    <message>
        <source>The pulse is fast: %1 a minute on average while awake.</source>
        <translation>Der Puls ist schnell: in der Wachphase im Mittel %1/min.</translation>
    </message>
    <message>
        <source>The pulse is slow: %1 a minute on average while awake.</source>
        <translation>Der Puls ist langsam: in der Wachphase im Mittel %1/min.</translation>
    </message>
    <message>
        <source>The pulse is uneven: it changes by %1 a minute between readings on average.</source>
        <translation>Der Puls ist ungleichmäßig: Er ändert sich von Messung zu Messung im Mittel um %1/min.</translation>
    </message>
    <message>
        <source>The pulse stayed under %1 a minute %2, and fell to %3.</source>
        <translation>Der Puls blieb %2 unter %1/min und fiel bis auf %3.</translation>
    </message>
    <message>
        <source>The readings after %1 are too few to judge, so an earlier week is.</source>
        <translation>Die Messungen nach dem %1 reichen nicht aus; beurteilt wird daher eine frühere Woche.</translation>
    </message>
    <message>
        <source>The times are in UTC, and may not be those of the patient's clock.</source>
        <translation>Die Zeiten sind in UTC und können von der Ortszeit des Patienten abweichen.</translation>
    </message>
    <message>
        <source>The times are in UTC. If the patient's clock differed, day and night are misplaced.</source>
        <translation>Die Zeiten sind in UTC. Wich die Ortszeit des Patienten ab, sind Tag und Nacht falsch zugeordnet.</translation>
    </message>
    <message>
        <source>The unit's values count, since Mesor has no profile of this cuff.</source>
        <translation>Es gelten die Gerätewerte, da Mesor kein Profil dieser Manschette hat.</translation>
    </message>
    <message>
        <source>The values are the unit's own. Replaying its signals may change them.</source>
        <translation>Die Werte stammen vom Gerät. Die Nachauswertung der Signale kann sie ändern.</translation>
    </message>
    <message>
        <source>There were such readings at another time too.</source>
        <translation>Solche Werte traten auch zu einer anderen Zeit auf.</translation>
    </message>
    <message>
        <source>They are very high.</source>
        <translation>Die späteren Messwerte sind sehr hoch.</translation>
    </message>
    <message>
        <source>They hold a later wearing, so this may be the previous patient's.</source>
        <translation>Sie enthalten eine spätere Aufzeichnung; diese hier kann also vom vorigen Patienten stammen.</translation>
    </message>
    <message>
        <source>They lie on the other side of the limit.</source>
        <translation>Die späteren Messwerte liegen auf der anderen Seite des Grenzwerts.</translation>
    </message>
    <message>
        <source>Very high diastolic: the mean is %1 %2, at or above %3.</source>
        <translation>Diastolisch sehr hoch: Der Mittelwert %2 beträgt %1 (Schwelle: ab %3).</translation>
    </message>
    <message>
        <source>Very high for a child: the mean is %1 %2.</source>
        <translation>Sehr hoch für ein Kind: Der Mittelwert %2 beträgt %1.</translation>
    </message>
    <message>
        <source>Very high: the mean is %1 %2, at or above %3.</source>
        <translation>Sehr hoch: Der Mittelwert %2 beträgt %1 (Schwelle: ab %3).</translation>
    </message>
    <message>
        <source>Very low: the mean is %1 %2.</source>
        <translation>Sehr niedrig: Der Mittelwert %2 beträgt %1.</translation>
    </message>
    <message>
        <source>What differs: %1.</source>
        <translation>Abweichend: %1.</translation>
    </message>
    <message>
        <source>an earlier week judged</source>
        <translation>frühere Woche beurteilt</translation>
    </message>
    <message>
        <source>asleep</source>
        <translation>in der Schlafphase</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>um %1</translation>
    </message>
    <message>
        <source>at home</source>
        <translation>zu Hause</translation>
    </message>
    <message>
        <source>awake</source>
        <translation>in der Wachphase</translation>
    </message>
    <message>
        <source>date not known</source>
        <translation>Datum unbekannt</translation>
    </message>
    <message>
        <source>dates without times</source>
        <translation>Datum ohne Uhrzeit</translation>
    </message>
    <message>
        <source>doubled rows counted once</source>
        <translation>Dubletten einmal gezählt</translation>
    </message>
    <message>
        <source>fast pulse</source>
        <translation>schneller Puls</translation>
    </message>
    <message>
        <source>file gives another age</source>
        <translation>Datei nennt anderes Alter</translation>
    </message>
    <message>
        <source>file left a question open</source>
        <translation>offene Frage zur Datei</translation>
    </message>
    <message>
        <source>file names someone else</source>
        <translation>Datei nennt andere Person</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>von %1 bis %2</translation>
    </message>
    <message>
        <source>general limits used</source>
        <translation>allgemeine Grenzwerte</translation>
    </message>
    <message>
        <source>high first hour</source>
        <translation>erste Stunde hoch</translation>
    </message>
    <message>
        <source>limits from an archive</source>
        <translation>Grenzwerte aus Archiv</translation>
    </message>
    <message>
        <source>low diastolic pressure</source>
        <translation>niedriger diastolischer Druck</translation>
    </message>
    <message>
        <source>low pressure</source>
        <translation>niedriger Blutdruck</translation>
    </message>
    <message>
        <source>low readings</source>
        <translation>niedrige Einzelwerte</translation>
    </message>
    <message>
        <source>nights differ</source>
        <translation>Nächte unterschiedlich</translation>
    </message>
    <message>
        <source>on %1</source>
        <translation>am %1</translation>
    </message>
    <message>
        <source>one of several wearings</source>
        <translation>eine von mehreren Aufzeichnungen</translation>
    </message>
    <message>
        <source>one reading decides</source>
        <translation>eine Messung entscheidet</translation>
    </message>
    <message>
        <source>over 24 hours</source>
        <translation>über 24 Stunden</translation>
    </message>
    <message>
        <source>replay and unit differ</source>
        <translation>Nachauswertung weicht ab</translation>
    </message>
    <message>
        <source>short recording</source>
        <translation>kurze Aufzeichnung</translation>
    </message>
    <message>
        <source>signals not replayed yet</source>
        <translation>noch nicht nachausgewertet</translation>
    </message>
    <message>
        <source>sleep times assumed</source>
        <translation>Schlafzeiten angenommen</translation>
    </message>
    <message>
        <source>sleep times doubtful</source>
        <translation>Schlafzeiten fraglich</translation>
    </message>
    <message>
        <source>slow pulse</source>
        <translation>langsamer Puls</translation>
    </message>
    <message>
        <source>stage 2</source>
        <translation>Stadium 2</translation>
    </message>
    <message>
        <source>stray readings left out</source>
        <translation>zeitferne Messungen ausgelassen</translation>
    </message>
    <message>
        <source>there were warnings, which are withheld.</source>
        <translation>es gab Warnungen, die hier nicht wiedergegeben werden.</translation>
    </message>
    <message>
        <source>time of day not known</source>
        <translation>Uhrzeit unbekannt</translation>
    </message>
    <message>
        <source>times in UTC</source>
        <translation>Zeiten in UTC</translation>
    </message>
    <message>
        <source>uneven pulse</source>
        <translation>ungleichmäßiger Puls</translation>
    </message>
    <message>
        <source>unit's clock wrong</source>
        <translation>Geräteuhr falsch</translation>
    </message>
    <message>
        <source>unit's values count</source>
        <translation>Gerätewerte gelten</translation>
    </message>
    <message>
        <source>very high in the weeks before</source>
        <translation>sehr hoch in den Vorwochen</translation>
    </message>
    <message>
        <source>very high pressure</source>
        <translation>sehr hoher Blutdruck</translation>
    </message>
    <message>
        <source>very high readings</source>
        <translation>sehr hohe Einzelwerte</translation>
    </message>
    <message>
        <source>very low pressure</source>
        <translation>sehr niedriger Blutdruck</translation>
    </message>
    <message>
        <source>warnings on reading the file</source>
        <translation>Warnungen beim Einlesen</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
</context>
<context>
    <name>Sending</name>
    <message>
        <source>A PDF that goes as a file needs the whole path of a folder that the receiver can read.</source>
        <translation>Für ein PDF als eigene Datei ist der vollständige Pfad eines Ordners nötig, den der Empfänger lesen kann.</translation>
    </message>
    <message>
        <source>A token is sent to another computer only over https://.</source>
        <translation>Ein Token wird an einen anderen Rechner nur über https:// gesendet.</translation>
    </message>
    <message>
        <source>An address holds no name, password or token. Give a token in its own setting.</source>
        <translation>Eine Adresse enthält weder Name noch Passwort noch Token. Für ein Token gibt es eine eigene Einstellung.</translation>
    </message>
    <message>
        <source>An address is mllp://HOST:PORT, mllps://HOST:PORT for TLS, a FHIR server's https:// address, or a folder.</source>
        <translation>Eine Adresse ist mllp://HOST:PORT, mllps://HOST:PORT für TLS, die https://-Adresse eines FHIR-Servers oder ein Ordner.</translation>
    </message>
    <message>
        <source>The HL7 version is one of %1.</source>
        <translation>Mögliche HL7-Versionen sind %1.</translation>
    </message>
    <message>
        <source>The certificate file holds a private key. Give the authority's certificate alone.</source>
        <translation>Die Zertifikatsdatei enthält einen privaten Schlüssel. Geben Sie nur das Zertifikat der Zertifizierungsstelle an.</translation>
    </message>
    <message>
        <source>The certificate file holds no certificate as PEM.</source>
        <translation>Die Zertifikatsdatei enthält kein Zertifikat im PEM-Format.</translation>
    </message>
    <message>
        <source>The connection ended before the receiver had answered.</source>
        <translation>Die Verbindung endete, bevor der Empfänger geantwortet hatte.</translation>
    </message>
    <message>
        <source>The folder %1 is not there, or cannot be written.</source>
        <translation>Der Ordner %1 fehlt oder ist nicht beschreibbar.</translation>
    </message>
    <message>
        <source>The receiver cannot be reached within %1 s.</source>
        <translation>Der Empfänger ist innerhalb von %1 s nicht erreichbar.</translation>
    </message>
    <message>
        <source>The receiver cannot be reached: %1.</source>
        <translation>Der Empfänger ist nicht erreichbar: %1.</translation>
    </message>
    <message>
        <source>The receiver did not answer within %1 s.</source>
        <translation>Der Empfänger hat nicht innerhalb von %1 s geantwortet.</translation>
    </message>
    <message>
        <source>The receiver's answer is about another message.</source>
        <translation>Die Antwort des Empfängers betrifft eine andere Nachricht.</translation>
    </message>
    <message>
        <source>The receiver's answer is no acknowledgement. %1</source>
        <translation>Die Antwort des Empfängers ist keine Quittung. %1</translation>
    </message>
    <message>
        <source>The server does not accept the token (%1).</source>
        <translation>Der Server nimmt das Token nicht an (%1).</translation>
    </message>
    <message>
        <source>The server's answer does not account for the transaction. Check that the address is a FHIR server's base.</source>
        <translation>Die Antwort des Servers bestätigt die Transaktion nicht. Prüfen Sie, ob die Adresse die Basisadresse eines FHIR-Servers ist.</translation>
    </message>
    <message>
        <source>The system of the patients' codes is a URI, such as urn:oid:1.2.3.</source>
        <translation>Das System der Patientennummern ist ein URI, etwa urn:oid:1.2.3.</translation>
    </message>
    <message>
        <source>The token has a space or a character that a token cannot have.</source>
        <translation>Das Token enthält ein Leerzeichen oder ein unzulässiges Zeichen.</translation>
    </message>
    <message>
        <source>The wait for an answer is from 1 to %1 s.</source>
        <translation>Die Wartezeit auf eine Antwort liegt zwischen 1 und %1 s.</translation>
    </message>
    <message>
        <source>What answers there is not a FHIR server's base.</source>
        <translation>Unter dieser Adresse antwortet kein FHIR-Server.</translation>
    </message>
</context>
<context>
    <name>Sentences</name>
    <message>
        <source>%1 %2</source>
        <comment>pressures, then periods</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1 asleep</source>
        <translation>%1 in der Schlafphase</translation>
    </message>
    <message>
        <source>%1 awake</source>
        <translation>%1 in der Wachphase</translation>
    </message>
    <message>
        <source>%1 in the evening</source>
        <translation>%1 abends</translation>
    </message>
    <message>
        <source>%1 in the morning</source>
        <translation>%1 morgens</translation>
    </message>
    <message>
        <source>%1 over 24 hours</source>
        <translation>%1 über 24 Stunden</translation>
    </message>
    <message>
        <source>(from very few readings)</source>
        <translation>(aus sehr wenigen Messungen)</translation>
    </message>
    <message>
        <source>Also: %1.</source>
        <translation>Außerdem: %1.</translation>
    </message>
    <message>
        <source>Controlled.</source>
        <translation>Kontrollierte Hypertonie.</translation>
    </message>
    <message>
        <source>From %1 to %2, without the first day, the mean is %3.</source>
        <translation>Vom %1 bis %2 beträgt der Mittelwert ohne den ersten Tag %3.</translation>
    </message>
    <message>
        <source>From %1 to %2, without the first day, the mean is %3: %4.</source>
        <translation>Vom %1 bis %2 beträgt der Mittelwert ohne den ersten Tag %3: %4.</translation>
    </message>
    <message>
        <source>High at home, where the limit is %1: %2.</source>
        <translation>Zu Hause zu hoch (Grenzwert %1): %2.</translation>
    </message>
    <message>
        <source>Hypertension by %1: high %2.</source>
        <translation>Hypertonie nach %1. Zu hoch: %2.</translation>
    </message>
    <message>
        <source>Mesor's own reading: %1</source>
        <translation>Mesors Einschätzung: %1</translation>
    </message>
    <message>
        <source>No hypertension by %1, but elevated %2.</source>
        <translation>Keine Hypertonie nach %1, aber erhöht: %2.</translation>
    </message>
    <message>
        <source>No mean reaches the limits for hypertension (%1).</source>
        <translation>Kein Mittelwert erreicht die Grenzwerte für Hypertonie (%1).</translation>
    </message>
    <message>
        <source>Not adequate: %1.</source>
        <translation>Daten unzureichend: %1.</translation>
    </message>
    <message>
        <source>Provisional. %1</source>
        <translation>Vorläufig. %1</translation>
    </message>
    <message>
        <source>Systolic falls by %1 % in sleep (%2).</source>
        <translation>Der systolische Druck sinkt im Schlaf um %1 % (%2).</translation>
    </message>
    <message>
        <source>Systolic rises by %1 % in sleep (%2).</source>
        <translation>Der systolische Druck steigt im Schlaf um %1 % (%2).</translation>
    </message>
    <message>
        <source>The asleep mean would be hypertension by %1.</source>
        <translation>Der Mittelwert der Schlafphase entspräche nach %1 einer Hypertonie.</translation>
    </message>
    <message>
        <source>The awake mean, which alone decides, is under the limit of %2 (%1).</source>
        <translation>Der allein maßgebliche Mittelwert der Wachphase liegt unter dem Grenzwert von %2 (%1).</translation>
    </message>
    <message>
        <source>The doctor's verdict: %1. Reason: %2</source>
        <translation>Ärztliche Beurteilung: %1. Begründung: %2</translation>
    </message>
    <message>
        <source>The home mean is under the limit of %1, but the morning mean is not.</source>
        <translation>Der Mittelwert zu Hause liegt unter dem Grenzwert von %1, der morgendliche Mittelwert jedoch nicht.</translation>
    </message>
    <message>
        <source>The home mean is under the limit of %1.</source>
        <translation>Der Mittelwert zu Hause liegt unter dem Grenzwert von %1.</translation>
    </message>
    <message>
        <source>The mean is %1.</source>
        <translation>Der Mittelwert beträgt %1.</translation>
    </message>
    <message>
        <source>The mean of the latest day is %1.</source>
        <translation>Der Mittelwert des letzten Tages beträgt %1.</translation>
    </message>
    <message>
        <source>The patient did not sleep, so the study is not adequate: %1.</source>
        <translation>Der Patient hat nicht geschlafen; die Daten sind daher unzureichend: %1.</translation>
    </message>
    <message>
        <source>The pressure is high by the general limits for adults.</source>
        <translation>Der Blutdruck ist nach den allgemeinen Grenzwerten für Erwachsene zu hoch.</translation>
    </message>
    <message>
        <source>The pressure is high even by the limits for teenagers.</source>
        <translation>Der Blutdruck ist selbst nach den Grenzwerten für Jugendliche zu hoch.</translation>
    </message>
    <message>
        <source>The readings are too few to point either way.</source>
        <translation>Die Messungen reichen auch für eine Tendenz nicht aus.</translation>
    </message>
    <message>
        <source>The readings point to elevated pressure (%1): %2.</source>
        <translation>Die Messungen weisen auf einen erhöhten Blutdruck hin (%1): %2.</translation>
    </message>
    <message>
        <source>The readings point to hypertension (%1): %2.</source>
        <translation>Die Messungen weisen auf eine Hypertonie hin (%1): %2.</translation>
    </message>
    <message>
        <source>The unweighted mean, %1, lies on the other side of its limit.</source>
        <translation>Der ungewichtete Mittelwert, %1, liegt auf der anderen Seite seines Grenzwerts.</translation>
    </message>
    <message>
        <source>The valid readings do not point to hypertension (%1).</source>
        <translation>Die gültigen Messungen weisen nicht auf eine Hypertonie hin (%1).</translation>
    </message>
    <message>
        <source>These are home readings, and none is valid.</source>
        <translation>Dies sind Heimmessungen, und keine ist gültig.</translation>
    </message>
    <message>
        <source>Uncontrolled hypertension by %1: high %2.</source>
        <translation>Unkontrollierte Hypertonie nach %1. Zu hoch: %2.</translation>
    </message>
    <message>
        <source>Under the limits for hypertension (%1), but elevated: %2.</source>
        <translation>Unter den Grenzwerten für Hypertonie (%1), aber erhöht: %2.</translation>
    </message>
    <message>
        <source>Urgent. %1</source>
        <translation>Dringend. %1</translation>
    </message>
    <message>
        <source>With %1 in the office: %2, if untreated.</source>
        <translation>Bei einem Praxisblutdruck von %1: %2, sofern unbehandelt.</translation>
    </message>
    <message>
        <source>With %1 in the office: %2.</source>
        <translation>Bei einem Praxisblutdruck von %1: %2.</translation>
    </message>
    <message>
        <source>diastolic</source>
        <translation>diastolisch</translation>
    </message>
    <message>
        <source>evenings only</source>
        <translation>nur abends gemessen</translation>
    </message>
    <message>
        <source>mornings only</source>
        <translation>nur morgens gemessen</translation>
    </message>
    <message>
        <source>over 24 hours</source>
        <translation>über 24 Stunden</translation>
    </message>
    <message>
        <source>systolic</source>
        <translation>systolisch</translation>
    </message>
    <message>
        <source>systolic and diastolic</source>
        <translation>systolisch und diastolisch</translation>
    </message>
    <message>
        <source>while asleep</source>
        <translation>in der Schlafphase</translation>
    </message>
    <message>
        <source>while awake</source>
        <translation>in der Wachphase</translation>
    </message>
</context>
<context>
    <name>Sessions</name>
    <message>
        <source>Another unit has been plugged in meanwhile. Nothing was changed on it. Connect again.</source>
        <translation>Inzwischen wurde ein anderes Gerät angeschlossen. Daran wurde nichts geändert. Verbinden Sie erneut.</translation>
    </message>
    <message>
        <source>Looking for the unit…</source>
        <translation>Gerät wird gesucht…</translation>
    </message>
</context>
<context>
    <name>Settings</name>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Building the band…</source>
        <translation>Normbereich wird erstellt…</translation>
    </message>
    <message>
        <source>Change the analysis</source>
        <translation>Auswertung ändern</translation>
    </message>
    <message>
        <source>Choose a logo</source>
        <translation>Logo wählen</translation>
    </message>
    <message>
        <source>Images (*.png *.jpg *.jpeg);;All files (*)</source>
        <translation>Bilder (*.png *.jpg *.jpeg);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>It holds from the next start of Mesor. The language of reports is set with the letterhead.</source>
        <translation>Sie gilt ab dem nächsten Start von Mesor. Die Sprache der Berichte wird beim Briefkopf eingestellt.</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>The alert levels were not saved.</source>
        <translation>Die Warnschwellen wurden nicht gespeichert.</translation>
    </message>
    <message>
        <source>The clinic's settings were not saved.</source>
        <translation>Die Einstellungen der Praxis wurden nicht gespeichert.</translation>
    </message>
    <message>
        <source>The limits were not saved.</source>
        <translation>Die Grenzwerte wurden nicht gespeichert.</translation>
    </message>
    <message>
        <source>The logo cannot be used.</source>
        <translation>Das Logo ist nicht verwendbar.</translation>
    </message>
    <message>
        <source>The settings could not be opened.</source>
        <translation>Die Einstellungen konnten nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>There is no such band yet.</source>
        <translation>Einen solchen Normbereich gibt es noch nicht.</translation>
    </message>
    <message>
        <source>These levels are for the clinic's new studies; stored ones keep theirs.</source>
        <translation>Diese Schwellen gelten für neue Untersuchungen der Praxis; gespeicherte behalten ihre.</translation>
    </message>
</context>
<context>
    <name>SheetRows</name>
    <message>
        <source>Line %1 has more than the limit of %2 columns.</source>
        <translation>Zeile %1 hat mehr als die zulässigen %2 Spalten.</translation>
    </message>
    <message>
        <source>The sheet "%1" has more than the limit of %2 cells.</source>
        <translation>Das Blatt „%1“ hat mehr als die zulässigen %2 Zellen.</translation>
    </message>
    <message>
        <source>The sheet "%1" has more than the limit of %2 rows.</source>
        <translation>Das Blatt „%1“ hat mehr als die zulässigen %2 Zeilen.</translation>
    </message>
</context>
<context>
    <name>Sheets</name>
    <message>
        <source>Born %1</source>
        <translation>Geb. %1</translation>
    </message>
    <message>
        <source>Breakfast at</source>
        <translation>Frühstück um</translation>
    </message>
    <message>
        <source>Dinner at</source>
        <translation>Abendessen um</translation>
    </message>
    <message>
        <source>Fell asleep at</source>
        <translation>Eingeschlafen um</translation>
    </message>
    <message>
        <source>Fitted %1</source>
        <translation>Angelegt %1</translation>
    </message>
    <message>
        <source>Lunch at</source>
        <translation>Mittagessen um</translation>
    </message>
    <message>
        <source>Meals</source>
        <translation>Mahlzeiten</translation>
    </message>
    <message>
        <source>Medicines</source>
        <translation>Medikamente</translation>
    </message>
    <message>
        <source>Nap from</source>
        <translation>Schlaf am Tag von</translation>
    </message>
    <message>
        <source>Other at</source>
        <translation>Sonstiges um</translation>
    </message>
    <message>
        <source>Our telephone number</source>
        <translation>Unsere Telefonnummer</translation>
    </message>
    <message>
        <source>Sleep</source>
        <translation>Schlaf</translation>
    </message>
    <message>
        <source>Such as dizziness, headache, pain, stress, stairs or a walk</source>
        <translation>Etwa Schwindel, Kopfweh, Schmerzen, Stress, Treppensteigen oder ein Spaziergang</translation>
    </message>
    <message>
        <source>Taken at</source>
        <translation>Eingenommen um</translation>
    </message>
    <message>
        <source>Then bring it back, with your diary.</source>
        <translation>Bringen Sie es dann mit Ihrem Tagebuch zurück.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Wear it until %1</source>
        <translation>Tragen Sie das Gerät bis %1</translation>
    </message>
    <message>
        <source>What you did or felt</source>
        <translation>Tätigkeiten und Beschwerden</translation>
    </message>
    <message>
        <source>Woke at</source>
        <translation>Aufgewacht um</translation>
    </message>
    <message>
        <source>Write the time that the clock shows, with 24 hours: 19:30 is half past seven in the evening.</source>
        <translation>Tragen Sie die Uhrzeit im 24-Stunden-Format ein: 19:30 ist halb acht am Abend.</translation>
    </message>
    <message>
        <source>Your blood pressure monitor</source>
        <translation>Ihr Blutdruckmessgerät</translation>
    </message>
    <message>
        <source>Your diary, from %1</source>
        <translation>Ihr Tagebuch, ab %1</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
</context>
<context>
    <name>Signals</name>
    <message>
        <source>A measurement's signals are damaged, or larger than the limit of %1 samples.</source>
        <translation>Die Signale einer Messung sind beschädigt oder haben mehr als die zulässigen %1 Abtastwerte.</translation>
    </message>
    <message>
        <source>The measurement has more than the limit of %1 samples.</source>
        <translation>Die Messung hat mehr als die zulässigen %1 Abtastwerte.</translation>
    </message>
    <message>
        <source>The measurement is longer than the limit of %1 minutes.</source>
        <translation>Die Messung ist länger als die zulässigen %1 Minuten.</translation>
    </message>
    <message>
        <source>The signal has %1 samples a second, and Mesor needs %2 to %3. Are its times in seconds?</source>
        <translation>Das Signal hat %1 Abtastwerte pro Sekunde, Mesor braucht %2 bis %3. Sind die Zeiten in Sekunden angegeben?</translation>
    </message>
</context>
<context>
    <name>Signatures</name>
    <message>
        <source>A signed report of study %1 is damaged.</source>
        <translation>Ein freigegebener Bericht von Untersuchung %1 ist beschädigt.</translation>
    </message>
    <message>
        <source>Study %1 has no signed report with the number %2.</source>
        <translation>Untersuchung %1 hat keinen freigegebenen Bericht mit der Nummer %2.</translation>
    </message>
</context>
<context>
    <name>Signing</name>
    <message>
        <source>"%1" is not a version such as 1.2.3 or 1.2.3+4.</source>
        <translation>„%1“ ist keine Version wie 1.2.3 oder 1.2.3+4.</translation>
    </message>
    <message>
        <source>%1 Read it again, and confirm that it still holds, before you sign.</source>
        <translation>%1 Lesen Sie den Text vor der Freigabe erneut und bestätigen Sie, dass er weiterhin gilt.</translation>
    </message>
    <message>
        <source>A signature needs the signer's name.</source>
        <translation>Eine Freigabe braucht den Namen der freigebenden Person.</translation>
    </message>
    <message>
        <source>A version number or length of %1 is too large for a firmware image.</source>
        <translation>Eine Versionsnummer oder Länge von %1 ist zu groß für ein Firmware-Image.</translation>
    </message>
    <message>
        <source>Demo key</source>
        <translation>Demo-Schlüssel</translation>
    </message>
    <message>
        <source>Someone else has changed or signed this study since you opened it. Look at it again before you sign.</source>
        <translation>Jemand anderes hat diese Untersuchung seit dem Öffnen geändert oder freigegeben. Sehen Sie sie vor der Freigabe erneut an.</translation>
    </message>
    <message>
        <source>Test key</source>
        <translation>Testschlüssel</translation>
    </message>
    <message>
        <source>The verdict is provisional. %1 Put that right, or acknowledge it, before you sign.</source>
        <translation>Die Beurteilung ist vorläufig. %1 Klären oder bestätigen Sie das vor der Freigabe.</translation>
    </message>
    <message>
        <source>This study has been signed before. An amendment needs a reason.</source>
        <translation>Diese Untersuchung wurde schon einmal freigegeben. Ein Nachtrag braucht einen Grund.</translation>
    </message>
</context>
<context>
    <name>SmpClient</name>
    <message>
        <source>Every reply from the unit was damaged. Check the cable.</source>
        <translation>Jede Antwort des Geräts war beschädigt. Prüfen Sie das Kabel.</translation>
    </message>
    <message>
        <source>The device on this port is not a cuff unit: what it sends is not SMP. Check the port, the kind of unit and the speed.</source>
        <translation>Das Gerät an diesem Anschluss ist kein Blutdruckmessgerät: Es sendet kein SMP. Prüfen Sie Anschluss, Gerätetyp und Geschwindigkeit.</translation>
    </message>
    <message>
        <source>The device on this port only echoes what it is sent, so it is not a cuff unit. Check the port and the cable.</source>
        <translation>Das Gerät an diesem Anschluss wiederholt nur, was es empfängt; es ist kein Blutdruckmessgerät. Prüfen Sie Anschluss und Kabel.</translation>
    </message>
    <message>
        <source>The faster line does not work. Going back to %1 baud.</source>
        <translation>Die schnellere Verbindung funktioniert nicht. Zurück auf %1 Baud.</translation>
    </message>
    <message>
        <source>The unit does not answer. Check that it is switched on and plugged into this port.</source>
        <translation>Das Gerät antwortet nicht. Prüfen Sie, ob es eingeschaltet und mit diesem Anschluss verbunden ist.</translation>
    </message>
    <message>
        <source>The unit refused: %1.</source>
        <translation>Das Gerät hat abgelehnt: %1.</translation>
    </message>
    <message>
        <source>The unit sent something that cannot be right (%1). Nothing was erased.</source>
        <translation>Das Gerät hat etwas gesendet, das nicht stimmen kann (%1). Nichts wurde gelöscht.</translation>
    </message>
    <message>
        <source>The unit stopped answering. Nothing was erased. Reseat the cable and try again.</source>
        <translation>Das Gerät antwortet nicht mehr. Nichts wurde gelöscht. Stecken Sie das Kabel neu ein und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The unit's buffer is too small for this request.</source>
        <translation>Der Puffer des Geräts ist für diese Anfrage zu klein.</translation>
    </message>
</context>
<context>
    <name>SmpDownload</name>
    <message>
        <source>Cannot keep the download in %1: %2. The study is still on the unit.</source>
        <translation>Die ausgelesenen Daten lassen sich nicht in %1 ablegen: %2. Die Untersuchung ist noch auf dem Gerät.</translation>
    </message>
    <message>
        <source>Cannot make the folder %1. The study is still on the unit.</source>
        <translation>Der Ordner %1 kann nicht erstellt werden. Die Untersuchung ist noch auf dem Gerät.</translation>
    </message>
    <message>
        <source>Fetched %1, bytes %2 to %3. Its hash is right.</source>
        <translation>%1 abgerufen, Bytes %2 bis %3. Der Hash stimmt.</translation>
    </message>
    <message>
        <source>Fetched %1, bytes %2 to %3. Its hash is wrong, so it is fetched again.</source>
        <translation>%1 abgerufen, Bytes %2 bis %3. Der Hash stimmt nicht; der Abruf wird wiederholt.</translation>
    </message>
    <message>
        <source>The file %1 arrived damaged each time. Nothing was erased. Check the cable and try again.</source>
        <translation>Die Datei %1 kam jedes Mal beschädigt an. Nichts wurde gelöscht. Prüfen Sie das Kabel und versuchen Sie es erneut.</translation>
    </message>
</context>
<context>
    <name>SmpErrors</name>
    <message>
        <source>%1 (code %2)</source>
        <translation>%1 (Code %2)</translation>
    </message>
    <message>
        <source>%1 (group %2, code %3)</source>
        <translation>%1 (Gruppe %2, Code %3)</translation>
    </message>
    <message>
        <source>access denied</source>
        <translation>Zugriff verweigert</translation>
    </message>
    <message>
        <source>an error that Mesor does not know</source>
        <translation>ein Fehler, den Mesor nicht kennt</translation>
    </message>
    <message>
        <source>an image is already pending</source>
        <translation>ein Image wartet bereits</translation>
    </message>
    <message>
        <source>an unknown error</source>
        <translation>unbekannter Fehler</translation>
    </message>
    <message>
        <source>bad file name</source>
        <translation>ungültiger Dateiname</translation>
    </message>
    <message>
        <source>bad format</source>
        <translation>ungültiges Format</translation>
    </message>
    <message>
        <source>bad hash</source>
        <translation>ungültiger Hash</translation>
    </message>
    <message>
        <source>bad input</source>
        <translation>ungültige Eingabe</translation>
    </message>
    <message>
        <source>bad length</source>
        <translation>ungültige Länge</translation>
    </message>
    <message>
        <source>bad offset</source>
        <translation>ungültiger Offset</translation>
    </message>
    <message>
        <source>bad vector table</source>
        <translation>ungültige Vektortabelle</translation>
    </message>
    <message>
        <source>busy</source>
        <translation>beschäftigt</translation>
    </message>
    <message>
        <source>confirming is denied</source>
        <translation>Bestätigung verweigert</translation>
    </message>
    <message>
        <source>corrupt data</source>
        <translation>beschädigte Daten</translation>
    </message>
    <message>
        <source>it holds another study</source>
        <translation>es enthält eine andere Untersuchung</translation>
    </message>
    <message>
        <source>it is still recording</source>
        <translation>es zeichnet noch auf</translation>
    </message>
    <message>
        <source>its clock has failed</source>
        <translation>seine Uhr ist ausgefallen</translation>
    </message>
    <message>
        <source>its clock is not set</source>
        <translation>seine Uhr ist nicht gestellt</translation>
    </message>
    <message>
        <source>its cuff is in use</source>
        <translation>seine Manschette ist in Gebrauch</translation>
    </message>
    <message>
        <source>its study was never downloaded</source>
        <translation>seine Untersuchung wurde nie ausgelesen</translation>
    </message>
    <message>
        <source>more data than announced</source>
        <translation>mehr Daten als angekündigt</translation>
    </message>
    <message>
        <source>no free slot</source>
        <translation>kein freier Slot</translation>
    </message>
    <message>
        <source>no image</source>
        <translation>kein Image</translation>
    </message>
    <message>
        <source>no image has that hash</source>
        <translation>kein Image hat diesen Hash</translation>
    </message>
    <message>
        <source>no such entry</source>
        <translation>Eintrag nicht vorhanden</translation>
    </message>
    <message>
        <source>no such file</source>
        <translation>Datei nicht vorhanden</translation>
    </message>
    <message>
        <source>no such slot</source>
        <translation>Slot nicht vorhanden</translation>
    </message>
    <message>
        <source>not a firmware image</source>
        <translation>kein Firmware-Image</translation>
    </message>
    <message>
        <source>not possible in its present state</source>
        <translation>im jetzigen Zustand nicht möglich</translation>
    </message>
    <message>
        <source>not supported</source>
        <translation>nicht unterstützt</translation>
    </message>
    <message>
        <source>out of memory</source>
        <translation>zu wenig Speicher</translation>
    </message>
    <message>
        <source>that image is already running</source>
        <translation>dieses Image läuft bereits</translation>
    </message>
    <message>
        <source>that is beyond its limits</source>
        <translation>das überschreitet seine Grenzen</translation>
    </message>
    <message>
        <source>the file cannot be opened</source>
        <translation>die Datei lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>the file cannot be read</source>
        <translation>die Datei lässt sich nicht lesen</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>the files are read-only</source>
        <translation>die Dateien sind schreibgeschützt</translation>
    </message>
    <message>
        <source>the flash cannot be erased</source>
        <translation>der Flash-Speicher lässt sich nicht löschen</translation>
    </message>
    <message>
        <source>the flash cannot be opened</source>
        <translation>der Flash-Speicher lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>the flash cannot be read</source>
        <translation>der Flash-Speicher lässt sich nicht lesen</translation>
    </message>
    <message>
        <source>the flash cannot be written</source>
        <translation>der Flash-Speicher lässt sich nicht beschreiben</translation>
    </message>
    <message>
        <source>the image header is cut short</source>
        <translation>der Image-Header ist unvollständig</translation>
    </message>
    <message>
        <source>the image is for another address</source>
        <translation>das Image ist für eine andere Adresse</translation>
    </message>
    <message>
        <source>the image is too large</source>
        <translation>das Image ist zu groß</translation>
    </message>
    <message>
        <source>the offset is past the end</source>
        <translation>der Offset liegt hinter dem Ende</translation>
    </message>
    <message>
        <source>the protocol version is too new</source>
        <translation>die Protokollversion ist zu neu</translation>
    </message>
    <message>
        <source>the protocol version is too old</source>
        <translation>die Protokollversion ist zu alt</translation>
    </message>
    <message>
        <source>the reply is too large</source>
        <translation>die Antwort ist zu groß</translation>
    </message>
    <message>
        <source>the running version is newer</source>
        <translation>die laufende Version ist neuer</translation>
    </message>
    <message>
        <source>the schedule is not possible</source>
        <translation>der Messplan ist nicht möglich</translation>
    </message>
    <message>
        <source>the storage is not mounted</source>
        <translation>der Speicher ist nicht eingebunden</translation>
    </message>
    <message>
        <source>timed out</source>
        <translation>Zeitüberschreitung</translation>
    </message>
    <message>
        <source>unknown kind of hash</source>
        <translation>unbekannte Hash-Art</translation>
    </message>
</context>
<context>
    <name>SmpUnit</name>
    <message>
        <source>A unit cannot be prepared with this schedule or token.</source>
        <translation>Mit diesem Messplan oder dieser Kennung lässt sich kein Gerät vorbereiten.</translation>
    </message>
    <message>
        <source>Another unit was plugged in during the update.</source>
        <translation>Während des Updates wurde ein anderes Gerät angeschlossen.</translation>
    </message>
    <message>
        <source>The device on this port speaks SMP but is not a cuff unit: it keeps no studies. Check the port.</source>
        <translation>Das Gerät an diesem Anschluss spricht SMP, ist aber kein Blutdruckmessgerät: Es speichert keine Untersuchungen. Prüfen Sie den Anschluss.</translation>
    </message>
    <message>
        <source>The unit did not keep the schedule. Do not fit it; prepare it again.</source>
        <translation>Das Gerät hat den Messplan nicht behalten. Nicht anlegen; bereiten Sie es erneut vor.</translation>
    </message>
    <message>
        <source>The unit has changed since it was asked. Nothing was sent.</source>
        <translation>Das Gerät hat sich seit der Abfrage geändert. Nichts wurde gesendet.</translation>
    </message>
    <message>
        <source>The unit has taken no readings yet. It was left as it is.</source>
        <translation>Das Gerät hat noch nicht gemessen. Es blieb unverändert.</translation>
    </message>
    <message>
        <source>The unit holds a study that was never downloaded. Download it first.</source>
        <translation>Das Gerät enthält eine nie ausgelesene Untersuchung. Lesen Sie sie zuerst aus.</translation>
    </message>
    <message>
        <source>The unit holds no study.</source>
        <translation>Das Gerät enthält keine Untersuchung.</translation>
    </message>
    <message>
        <source>The unit now holds another study. Nothing was changed; start again.</source>
        <translation>Das Gerät enthält jetzt eine andere Untersuchung. Nichts wurde geändert; beginnen Sie von vorn.</translation>
    </message>
    <message>
        <source>The unit speaks another version of the study protocol. Update Mesor.</source>
        <translation>Das Gerät verwendet eine andere Version des Untersuchungsprotokolls. Aktualisieren Sie Mesor.</translation>
    </message>
    <message>
        <source>The unit's clock does not keep the time that it is set to. The unit was not prepared.</source>
        <translation>Die Geräteuhr behält die eingestellte Zeit nicht. Das Gerät wurde nicht vorbereitet.</translation>
    </message>
    <message>
        <source>This device does not take firmware updates.</source>
        <translation>Dieses Gerät nimmt keine Firmware-Updates an.</translation>
    </message>
    <message>
        <source>This unit cannot try new firmware out, so there would be no way back. The unit was not changed.</source>
        <translation>Dieses Gerät kann neue Firmware nicht zur Probe starten; es gäbe keinen Rückweg. Das Gerät wurde nicht geändert.</translation>
    </message>
    <message>
        <source>This unit's firmware cannot hold above systolic. Prepare it again with the usual hold.</source>
        <translation>Die Firmware dieses Geräts kann nicht suprasystolisch halten. Bereiten Sie es erneut mit dem üblichen Haltedruck vor.</translation>
    </message>
    <message>
        <source>its status</source>
        <translation>sein Status</translation>
    </message>
    <message>
        <source>the list of readings</source>
        <translation>die Liste der Messungen</translation>
    </message>
    <message>
        <source>too many samples</source>
        <translation>zu viele Abtastwerte</translation>
    </message>
</context>
<context>
    <name>SmpUpdate</name>
    <message>
        <source>Its bootloader rejected %1, or that firmware did not start.</source>
        <translation>Sein Bootloader hat %1 abgelehnt, oder diese Firmware ist nicht gestartet.</translation>
    </message>
    <message>
        <source>Sending the image: the unit has %1 of its %2 bytes.</source>
        <translation>Image wird gesendet: Das Gerät hat %1 von %2 Bytes.</translation>
    </message>
    <message>
        <source>The image arrived damaged each time. Check the cable.</source>
        <translation>Das Image kam jedes Mal beschädigt an. Prüfen Sie das Kabel.</translation>
    </message>
    <message>
        <source>The unit did not confirm the new firmware.</source>
        <translation>Das Gerät hat die neue Firmware nicht bestätigt.</translation>
    </message>
    <message>
        <source>The unit has gone into serial recovery.</source>
        <translation>Das Gerät ist in den Recovery-Modus gewechselt.</translation>
    </message>
    <message>
        <source>The unit has not answered since it restarted. Firmware %1 may hang, or may not speak on this port.</source>
        <translation>Das Gerät antwortet seit dem Neustart nicht. Firmware %1 hängt vielleicht oder verwendet diesen Anschluss nicht.</translation>
    </message>
    <message>
        <source>The unit is still in serial recovery. Its bootloader may have rejected %1, or something holds it there, such as a button.</source>
        <translation>Das Gerät ist noch im Recovery-Modus. Vielleicht hat sein Bootloader %1 abgelehnt, oder etwas hält es dort, etwa eine Taste.</translation>
    </message>
    <message>
        <source>The unit keeps losing the upload. Check its battery.</source>
        <translation>Das Gerät verliert die Übertragung immer wieder. Prüfen Sie die Batterie.</translation>
    </message>
    <message>
        <source>The unit restarted, and then stopped answering or was unplugged.</source>
        <translation>Das Gerät ist neu gestartet und antwortete dann nicht mehr oder wurde abgezogen.</translation>
    </message>
    <message>
        <source>The unit still runs %1, and may start %2 when it next restarts.</source>
        <translation>Auf dem Gerät läuft noch %1; beim nächsten Neustart startet vielleicht %2.</translation>
    </message>
    <message>
        <source>The unit stopped answering, or was unplugged, before it could be restarted.</source>
        <translation>Das Gerät antwortete nicht mehr oder wurde abgezogen, bevor es neu gestartet werden konnte.</translation>
    </message>
    <message>
        <source>The unit took the whole image but does not list it. Ask the maker whether it is meant for this unit.</source>
        <translation>Das Gerät hat das ganze Image empfangen, listet es aber nicht. Fragen Sie den Hersteller, ob es für dieses Gerät bestimmt ist.</translation>
    </message>
    <message>
        <source>The unit took the whole image but does not list it. The image has a SHA-%1 hash, and the unit's firmware has SHA-%2. Ask the maker for an image with SHA-%2.</source>
        <translation>Das Gerät hat das ganze Image empfangen, listet es aber nicht. Das Image hat einen SHA-%1-Hash, die Firmware des Geräts SHA-%2. Bitten Sie den Hersteller um ein Image mit SHA-%2.</translation>
    </message>
    <message>
        <source>The whole image is sent.</source>
        <translation>Das Image ist vollständig gesendet.</translation>
    </message>
</context>
<context>
    <name>Spacelabs</name>
    <message>
        <source>Line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Line %1, "%2"</source>
        <translation>Zeile %1, „%2“</translation>
    </message>
    <message>
        <source>Line %1: the code "%2" is not known. Such rows count neither as readings nor as failures.</source>
        <translation>Zeile %1: Der Code „%2“ ist unbekannt. Solche Zeilen zählen weder als Messung noch als Fehlmessung.</translation>
    </message>
    <message>
        <source>the row is cut off or damaged: it does not have its 8 cells.</source>
        <translation>Die Zeile ist unvollständig oder beschädigt: Sie hat nicht ihre 8 Zellen.</translation>
    </message>
    <message>
        <source>there is no such date.</source>
        <translation>Dieses Datum gibt es nicht.</translation>
    </message>
    <message>
        <source>this is not a number.</source>
        <translation>Dies ist keine Zahl.</translation>
    </message>
    <message>
        <source>this is not a start date.</source>
        <translation>Dies ist kein Startdatum.</translation>
    </message>
    <message>
        <source>this is not a time of day.</source>
        <translation>Dies ist keine Uhrzeit.</translation>
    </message>
</context>
<context>
    <name>Sqlite</name>
    <message>
        <source>%1 is a folder, not a database file.</source>
        <translation>%1 ist ein Ordner, keine Datenbankdatei.</translation>
    </message>
    <message>
        <source>%1 is not a Mesor database. It was left as it is.</source>
        <translation>%1 ist keine Mesor-Datenbank und blieb unverändert.</translation>
    </message>
    <message>
        <source>Another program keeps %1 locked. Nothing was changed; try again.</source>
        <translation>Ein anderes Programm sperrt %1. Nichts wurde geändert; versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The database %1 cannot be made: %2.</source>
        <translation>Die Datenbank %1 kann nicht erstellt werden: %2.</translation>
    </message>
    <message>
        <source>The database %1 is damaged. Nothing was changed. Restore a backup.</source>
        <translation>Die Datenbank %1 ist beschädigt. Nichts wurde geändert. Spielen Sie eine Sicherung ein.</translation>
    </message>
    <message>
        <source>The disk that holds %1 is full or failing. Nothing was changed.</source>
        <translation>Der Datenträger mit %1 ist voll oder defekt. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>The disk that holds %1 is full. Nothing was changed.</source>
        <translation>Der Datenträger mit %1 ist voll. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>The records in %1 could not be used: %2. Nothing was changed.</source>
        <translation>Die Datenbank in %1 war nicht verwendbar: %2. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>There is no permission to use %1, or it or its folder is read-only. Nothing was changed.</source>
        <translation>Für %1 fehlt die Berechtigung, oder Datei oder Ordner sind schreibgeschützt. Nichts wurde geändert.</translation>
    </message>
</context>
<context>
    <name>Statistics</name>
    <message>
        <source>AASI is 1 minus the slope of diastolic on systolic.</source>
        <translation>Der AASI ist 1 minus die Steigung der Regression des diastolischen auf den systolischen Druck.</translation>
    </message>
    <message>
        <source>Ambulatory arterial stiffness index</source>
        <translation>Ambulanter arterieller Steifigkeitsindex</translation>
    </message>
    <message>
        <source>Mean augmentation index at pulse 75, the monitor's</source>
        <translation>Mittlerer Augmentationsindex bei Puls 75, Gerätewert</translation>
    </message>
    <message>
        <source>Mean augmentation index, the monitor's, site not given</source>
        <translation>Mittlerer Augmentationsindex, Gerätewert, Messort unbekannt</translation>
    </message>
    <message>
        <source>Mean brachial augmentation index</source>
        <translation>Mittlerer brachialer Augmentationsindex</translation>
    </message>
    <message>
        <source>Mean central augmentation index, the monitor's</source>
        <translation>Mittlerer zentraler Augmentationsindex, Gerätewert</translation>
    </message>
    <message>
        <source>Mean central diastolic pressure, the monitor's</source>
        <translation>Mittlerer zentraler diastolischer Druck, Gerätewert</translation>
    </message>
    <message>
        <source>Mean central systolic pressure, the monitor's</source>
        <translation>Mittlerer zentraler systolischer Druck, Gerätewert</translation>
    </message>
    <message>
        <source>Mean pulse-wave velocity, the monitor's</source>
        <translation>Mittlere Pulswellengeschwindigkeit, Gerätewert</translation>
    </message>
    <message>
        <source>Stiffness index, AASI</source>
        <translation>Steifigkeitsindex, AASI</translation>
    </message>
</context>
<context>
    <name>StoredWords</name>
    <message>
        <source>AHA 2022 for ages 13–17</source>
        <translation>AHA 2022 für 13–17 Jahre</translation>
    </message>
    <message>
        <source>AHA 2022 for sex and height</source>
        <translation>AHA 2022 für Geschlecht und Größe</translation>
    </message>
    <message>
        <source>Body movement</source>
        <translation>Körperbewegung</translation>
    </message>
    <message>
        <source>Irregular heartbeat</source>
        <translation>Unregelmäßiger Herzschlag</translation>
    </message>
    <message>
        <source>Irregular heartbeat; Body movement</source>
        <translation>Unregelmäßiger Herzschlag; Körperbewegung</translation>
    </message>
    <message>
        <source>Limits set for this patient</source>
        <translation>Individualvorgabe</translation>
    </message>
    <message>
        <source>Manual reading</source>
        <translation>Manuelle Messung</translation>
    </message>
    <message>
        <source>NICE NG136 for treated patients from 80</source>
        <translation>NICE NG136 für Behandelte ab 80</translation>
    </message>
    <message>
        <source>high bytes set</source>
        <translation>obere Bytes gesetzt</translation>
    </message>
    <message>
        <source>leak</source>
        <translation>Leck</translation>
    </message>
    <message>
        <source>no zero</source>
        <translation>kein Nullpunkt</translation>
    </message>
    <message>
        <source>overpressure</source>
        <translation>Überdruck</translation>
    </message>
    <message>
        <source>poor signal</source>
        <translation>schlechtes Signal</translation>
    </message>
    <message>
        <source>sensor fault</source>
        <translation>Sensorfehler</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>abgebrochen</translation>
    </message>
    <message>
        <source>systolic above the cuff</source>
        <translation>systolisch über dem Manschettendruck</translation>
    </message>
    <message>
        <source>took too long</source>
        <translation>Zeitüberschreitung</translation>
    </message>
</context>
<context>
    <name>Studies</name>
    <message>
        <source>The stored recording of study %1 is damaged.</source>
        <translation>Die gespeicherte Aufzeichnung von Untersuchung %1 ist beschädigt.</translation>
    </message>
    <message>
        <source>There is no study %1 in the records.</source>
        <translation>In der Datenbank gibt es keine Untersuchung %1.</translation>
    </message>
</context>
<context>
    <name>StudyFiles</name>
    <message>
        <source>If the pressures are in kPa, add "(kPa)" to their headings.</source>
        <translation>Sind die Drücke in kPa, ergänzen Sie „(kPa)“ in ihren Überschriften.</translation>
    </message>
    <message>
        <source>The file has too few readings: %1 valid of %2. A study needs at least %3.</source>
        <translation>Die Datei hat zu wenige Messungen: %1 von %2 gültig. Eine Untersuchung braucht mindestens %3.</translation>
    </message>
    <message>
        <source>The file has too few readings: at most %1 valid in any study, of %2 in all. A study needs at least %3.</source>
        <translation>Die Datei hat zu wenige Messungen: höchstens %1 gültig je Untersuchung, von insgesamt %2. Eine Untersuchung braucht mindestens %3.</translation>
    </message>
    <message>
        <source>This file holds the signals of one measurement, not a study. Replay it instead.</source>
        <translation>Diese Datei enthält die Signale einer Messung, keine Untersuchung. Öffnen Sie sie stattdessen zur Nachauswertung.</translation>
    </message>
</context>
<context>
    <name>StudyFlows</name>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Insert</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>&amp;Phrase</source>
        <translation>&amp;Text</translation>
    </message>
    <message>
        <source>&amp;Reason for the amendment</source>
        <translation>&amp;Grund des Nachtrags</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>E&amp;ntfernen</translation>
    </message>
    <message>
        <source>&amp;Save this signed report…</source>
        <translation>&amp;Diesen Bericht speichern…</translation>
    </message>
    <message>
        <source>&amp;Signed by</source>
        <translation>&amp;Freigegeben von</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add a phrase</source>
        <translation>Textbaustein hinzufügen</translation>
    </message>
    <message>
        <source>History of this study</source>
        <translation>Historie dieser Untersuchung</translation>
    </message>
    <message>
        <source>I &amp;know that the verdict is provisional</source>
        <translation>&amp;Mir ist bekannt, dass die Beurteilung vorläufig ist</translation>
    </message>
    <message>
        <source>I have &amp;checked that it is this patient's study</source>
        <translation>&amp;Ich habe geprüft, dass die Untersuchung zu diesem Patienten gehört</translation>
    </message>
    <message>
        <source>It was not signed.</source>
        <translation>Es wurde nicht freigegeben.</translation>
    </message>
    <message>
        <source>Its signed reports, then its edits, the latest first.</source>
        <translation>Freigegebene Berichte, dann Änderungen, die neuesten zuerst.</translation>
    </message>
    <message>
        <source>Once signed, it is sent to the hospital's record.</source>
        <translation>Nach der Freigabe wird der Bericht an die Klinikakte gesendet.</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF-Dateien (*.pdf)</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>Bausteine</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Sentences to reuse in comments. The whole clinic shares them.</source>
        <translation>Textbausteine für Kommentare. Sie gelten für die ganze Praxis.</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>Sign amendment %1</source>
        <translation>Nachtrag %1 freigeben</translation>
    </message>
    <message>
        <source>Sign anyway</source>
        <translation>Trotzdem freigeben</translation>
    </message>
    <message>
        <source>Sign the report</source>
        <translation>Bericht freigeben</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>Freigegeben</translation>
    </message>
    <message>
        <source>Signed amendment %1: %2</source>
        <translation>Nachtrag %1 freigegeben: %2</translation>
    </message>
    <message>
        <source>Signed: %1, study of %2.</source>
        <translation>Freigegeben: %1, Untersuchung: %2.</translation>
    </message>
    <message>
        <source>Signing…</source>
        <translation>Wird freigegeben…</translation>
    </message>
    <message>
        <source>The file names someone else. Check whose study it is before you sign.</source>
        <translation>Die Datei nennt eine andere Person. Prüfen Sie vor der Freigabe, zu wem die Untersuchung gehört.</translation>
    </message>
    <message>
        <source>The file was not saved.</source>
        <translation>Die Datei wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>The history could not be read.</source>
        <translation>Die Historie konnte nicht gelesen werden.</translation>
    </message>
    <message>
        <source>The phrases could not be read or changed.</source>
        <translation>Die Textbausteine konnten nicht gelesen oder geändert werden.</translation>
    </message>
    <message>
        <source>The report was not signed.</source>
        <translation>Der Bericht wurde nicht freigegeben.</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wer</translation>
    </message>
</context>
<context>
    <name>StudyNames</name>
    <message>
        <source>%1: rows without a name were counted to the study above them.</source>
        <translation>%1: Zeilen ohne Namen wurden der Untersuchung darüber zugerechnet.</translation>
    </message>
    <message>
        <source>%1: the row does not say which study it belongs to.</source>
        <translation>%1: Die Zeile nennt nicht, zu welcher Untersuchung sie gehört.</translation>
    </message>
    <message>
        <source>The ID changes from row to row, so it was taken to name the rows and not the patients.</source>
        <translation>Die ID wechselt von Zeile zu Zeile; sie gilt daher als Kennung der Zeilen, nicht der Patienten.</translation>
    </message>
    <message>
        <source>The ID column was taken to name the studies, though it mostly counts up from row to row. If it only numbers the rows, remove it.</source>
        <translation>Die ID-Spalte gilt als Kennung der Untersuchungen, obwohl sie meist von Zeile zu Zeile hochzählt. Nummeriert sie nur die Zeilen, entfernen Sie sie.</translation>
    </message>
    <message>
        <source>The file has more than the limit of %1 studies.</source>
        <translation>Die Datei hat mehr als die zulässigen %1 Untersuchungen.</translation>
    </message>
</context>
<context>
    <name>StudyReaders</name>
    <message>
        <source>Apple Health</source>
        <translation>Apple Health</translation>
    </message>
    <message>
        <source>Contec</source>
        <translation>Contec</translation>
    </message>
    <message>
        <source>Mesor archive</source>
        <translation>Mesor-Archiv</translation>
    </message>
    <message>
        <source>Spacelabs</source>
        <translation>Spacelabs</translation>
    </message>
    <message>
        <source>table</source>
        <translation>Tabelle</translation>
    </message>
</context>
<context>
    <name>Surveys</name>
    <message>
        <source>Rows that are the average of others were passed over: %1.</source>
        <translation>Übergangene Zeilen mit dem Mittelwert anderer: %1.</translation>
    </message>
    <message>
        <source>Rows with other measurements and no pressures were passed over: %1.</source>
        <translation>Übergangene Zeilen mit anderen Messgrößen und ohne Blutdruck: %1.</translation>
    </message>
    <message>
        <source>the time is missing.</source>
        <translation>Die Zeit fehlt.</translation>
    </message>
    <message>
        <source>this cannot be read as a date or time.</source>
        <translation>Dies ist nicht als Datum oder Uhrzeit lesbar.</translation>
    </message>
    <message>
        <source>this cannot be read as a date or time: it has no year.</source>
        <translation>Dies ist nicht als Datum oder Uhrzeit lesbar: Das Jahr fehlt.</translation>
    </message>
    <message>
        <source>this cannot be read as a date or time: its minutes lack a digit.</source>
        <translation>Dies ist nicht als Datum oder Uhrzeit lesbar: Den Minuten fehlt eine Ziffer.</translation>
    </message>
</context>
<context>
    <name>Table</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>A role was given for the column "%1", which the table lacks.</source>
        <translation>Für die Spalte „%1“ wurde eine Rolle angegeben, doch sie fehlt in der Tabelle.</translation>
    </message>
    <message>
        <source>A table without pressures begins at line %1, and was passed over.</source>
        <translation>In Zeile %1 beginnt eine Tabelle ohne Blutdruckwerte; sie wurde übergangen.</translation>
    </message>
    <message>
        <source>Line %1, column %2, "%3"</source>
        <translation>Zeile %1, Spalte %2, „%3“</translation>
    </message>
    <message>
        <source>Line %1: the columns "%2" and "%3" stand for the same thing, but differ.</source>
        <translation>Zeile %1: Die Spalten „%2“ und „%3“ stehen für dasselbe, weichen aber ab.</translation>
    </message>
    <message>
        <source>Line %1: the heading is missing a column for: %2.</source>
        <translation>Zeile %1: Der Kopfzeile fehlt eine Spalte für: %2.</translation>
    </message>
    <message>
        <source>No heading row was found. These columns are missing: %1.</source>
        <translation>Keine Kopfzeile gefunden. Diese Spalten fehlen: %1.</translation>
    </message>
    <message>
        <source>No row has both a time and two numbers that could be pressures.</source>
        <translation>Keine Zeile hat eine Zeit und zwei Zahlen, die Blutdruckwerte sein könnten.</translation>
    </message>
    <message>
        <source>Only the sheet "%1" was read, of %2 with readings. To read another, save it as its own file.</source>
        <translation>Von %2 Blättern mit Messungen wurde nur „%1“ gelesen. Um ein anderes zu lesen, speichern Sie es als eigene Datei.</translation>
    </message>
    <message>
        <source>Rows taken for notes or summaries and passed over: %1. The first is line %2, "%3".</source>
        <translation>Als Notiz oder Zusammenfassung übergangene Zeilen: %1. Die erste ist Zeile %2, „%3“.</translation>
    </message>
    <message>
        <source>Rows with fewer cells than the heading: %1. The first is line %2. Their last columns were taken as empty.</source>
        <translation>Zeilen mit weniger Zellen als die Kopfzeile: %1. Die erste ist Zeile %2. Ihre letzten Spalten gelten als leer.</translation>
    </message>
    <message>
        <source>a second heading differs from the first. Save each table as its own file.</source>
        <translation>Eine zweite Kopfzeile weicht von der ersten ab. Speichern Sie jede Tabelle als eigene Datei.</translation>
    </message>
    <message>
        <source>the quotation mark is not closed.</source>
        <translation>Das Anführungszeichen wird nicht geschlossen.</translation>
    </message>
    <message>
        <source>the row has more cells than the heading.</source>
        <translation>Die Zeile hat mehr Zellen als die Kopfzeile.</translation>
    </message>
    <message>
        <source>the row is cut off before the column "%1".</source>
        <translation>Die Zeile bricht vor der Spalte „%1“ ab.</translation>
    </message>
</context>
<context>
    <name>Tables</name>
    <message>
        <source>%1 % awake at pulse %2, %3 % asleep at pulse %4</source>
        <translation>%1 % wach bei Puls %2, %3 % im Schlaf bei Puls %4</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n time(s))</source>
        <translation><numerusform>%1 (%n-mal)</numerusform><numerusform>%1 (%n-mal)</numerusform></translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 mmHg (n = %2); the rest of the awake time %3</source>
        <translation>%1 mmHg (n = %2); übrige Wachphase %3</translation>
    </message>
    <message>
        <source>%1 mmHg from the trough, %2 from before waking</source>
        <translation>%1 mmHg gegenüber dem Nachttief, %2 gegenüber der Zeit vor dem Erwachen</translation>
    </message>
    <message>
        <source>%1 mmHg·h, over %2 h</source>
        <translation>%1 mmHg·h, über %2 h</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>24 h, weighted</source>
        <translation>24 h, gewichtet</translation>
    </message>
    <message>
        <source>95 % limits</source>
        <translation>95-%-Grenzen</translation>
    </message>
    <message>
        <source>ARV</source>
        <translation>ARV</translation>
    </message>
    <message>
        <source>Above the band</source>
        <translation>Über Normbereich</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>All readings</source>
        <translation>Alle Messungen</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Area, mmHg·h</source>
        <translation>Fläche, mmHg·h</translation>
    </message>
    <message>
        <source>Augmentation, %</source>
        <translation>Augmentation, %</translation>
    </message>
    <message>
        <source>Below the band</source>
        <translation>Unter Normbereich</translation>
    </message>
    <message>
        <source>CV, %</source>
        <translation>VK, %</translation>
    </message>
    <message>
        <source>Caution</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Uhr</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>Daily rhythm (X): the circadian regression</source>
        <translation>Tagesrhythmus (X): zirkadiane Regression</translation>
    </message>
    <message>
        <source>Dia</source>
        <translation>Dia</translation>
    </message>
    <message>
        <source>Diary</source>
        <translation>Tagebuch</translation>
    </message>
    <message>
        <source>Each night</source>
        <translation>Einzelne Nächte</translation>
    </message>
    <message>
        <source>Evening</source>
        <translation>Abends</translation>
    </message>
    <message>
        <source>Fall in sleep (dip)</source>
        <translation>Nachtabsenkung (Dipping)</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Auffälligkeit</translation>
    </message>
    <message>
        <source>Findings and cautions</source>
        <translation>Auffälligkeiten und Hinweise</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Erster Tag</translation>
    </message>
    <message>
        <source>First hour</source>
        <translation>Erste Stunde</translation>
    </message>
    <message>
        <source>Fitting</source>
        <translation>Anlage</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Harmonics of the daily rhythm</source>
        <translation>Harmonische des Tagesrhythmus</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Highest asleep</source>
        <translation>Maximum Schlaf</translation>
    </message>
    <message>
        <source>Highest awake</source>
        <translation>Maximum wach</translation>
    </message>
    <message>
        <source>Highest, in a nap</source>
        <translation>Maximum, Tagschlaf</translation>
    </message>
    <message>
        <source>Hourly means</source>
        <translation>Stundenmittel</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>Indication</source>
        <translation>Indikation</translation>
    </message>
    <message>
        <source>Judged days</source>
        <translation>Beurteilte Tage</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Einstufung</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzwerte</translation>
    </message>
    <message>
        <source>Load, %</source>
        <translation>Last, %</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Lowest asleep</source>
        <translation>Minimum Schlaf</translation>
    </message>
    <message>
        <source>Lowest awake</source>
        <translation>Minimum wach</translation>
    </message>
    <message>
        <source>Lowest, in a nap</source>
        <translation>Minimum, Tagschlaf</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>Max</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Mean</source>
        <comment>arterial pressure</comment>
        <translation>MAD</translation>
    </message>
    <message>
        <source>Mean, mmHg</source>
        <translation>Mittel, mmHg</translation>
    </message>
    <message>
        <source>Medication</source>
        <translation>Medikation</translation>
    </message>
    <message>
        <source>Mesor</source>
        <translation>Mesor</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>Min</translation>
    </message>
    <message>
        <source>Morning</source>
        <translation>Morgens</translation>
    </message>
    <message>
        <source>Morning surge</source>
        <translation>Morgenanstieg</translation>
    </message>
    <message>
        <source>Naps</source>
        <translation>Tagschlaf</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Normal band</source>
        <translation>Normbereich</translation>
    </message>
    <message>
        <source>Not fitted: %1</source>
        <translation>Nicht angepasst: %1</translation>
    </message>
    <message>
        <source>Not treated</source>
        <translation>Unbehandelt</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Office %1</source>
        <translation>Praxis-RR %1</translation>
    </message>
    <message>
        <source>Office pressure</source>
        <translation>Praxisblutdruck</translation>
    </message>
    <message>
        <source>Outside the normal band</source>
        <translation>Außerhalb des Normbereichs</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Gipfel</translation>
    </message>
    <message>
        <source>Percentile</source>
        <translation>Perzentile</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Provisional</source>
        <translation>Vorläufig</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Messungen</translation>
    </message>
    <message>
        <source>Referred by</source>
        <translation>Zuweiser</translation>
    </message>
    <message>
        <source>Referred by %1</source>
        <translation>Zuweiser: %1</translation>
    </message>
    <message>
        <source>R²</source>
        <translation>R²</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>SD</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Lage</translation>
    </message>
    <message>
        <source>Sleep</source>
        <translation>Schlaf</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistik</translation>
    </message>
    <message>
        <source>Sys</source>
        <translation>Sys</translation>
    </message>
    <message>
        <source>Systolic fall, %</source>
        <translation>Syst. Absenkung, %</translation>
    </message>
    <message>
        <source>Test for no rhythm</source>
        <translation>Test auf fehlenden Rhythmus</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Treated</source>
        <translation>Behandelt</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>Therapie</translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation>Dringend</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>all day</source>
        <translation>ganztags</translation>
    </message>
    <message>
        <source>any time</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>chosen by hand, from a recording of %1 readings</source>
        <translation>manuell gewählt, aus einer Aufzeichnung mit %1 Messungen</translation>
    </message>
    <message>
        <source>n</source>
        <translation>n</translation>
    </message>
    <message>
        <source>none for this patient</source>
        <translation>keine für diesen Patienten</translation>
    </message>
    <message>
        <source>not treated for hypertension</source>
        <translation>nicht antihypertensiv behandelt</translation>
    </message>
    <message>
        <source>the date was set by hand</source>
        <translation>das Datum wurde manuell gesetzt</translation>
    </message>
    <message>
        <source>the times were moved back by %1 min</source>
        <translation>die Zeiten wurden um %1 min zurückgestellt</translation>
    </message>
    <message>
        <source>the times were moved on by %1 min</source>
        <translation>die Zeiten wurden um %1 min vorgestellt</translation>
    </message>
    <message>
        <source>treated for hypertension</source>
        <translation>antihypertensiv behandelt</translation>
    </message>
    <message>
        <source>▲ at or above the limit of its period</source>
        <translation>▲ ab dem Grenzwert der Phase</translation>
    </message>
    <message>
        <source>▼ systolic under %1</source>
        <translation>▼ systolisch unter %1</translation>
    </message>
</context>
<context>
    <name>Timeline</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1: the times are on a 12-hour clock without AM and PM, and nothing shows whether the first reading is before noon.</source>
        <translation>%1: Die Zeiten sind im 12-Stunden-Format ohne AM und PM, und nichts zeigt, ob die erste Messung vor 12 Uhr liegt.</translation>
    </message>
    <message>
        <source>The times begin again at line %1, with other readings. The rows may be of several people; if so, add a column that tells them apart.</source>
        <translation>In Zeile %1 beginnen die Zeiten mit anderen Messwerten von vorn. Stammen die Zeilen von mehreren Personen, ergänzen Sie eine Spalte, die sie unterscheidet.</translation>
    </message>
    <message>
        <source>every row has this date, although the times pass midnight. It was taken as the first day's.</source>
        <translation>Jede Zeile hat dieses Datum, obwohl die Zeiten über Mitternacht gehen. Es gilt als das des ersten Tages.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>the clocks skipped this time in the given zone. If the monitor's clock was not put forward, read the file without a zone.</source>
        <translation>Diese Uhrzeit entfiel in der angegebenen Zone bei der Zeitumstellung. Wurde die Geräteuhr nicht vorgestellt, lesen Sie die Datei ohne Zeitzone.</translation>
    </message>
    <message>
        <source>the date falls back by over a year, as when a monitor's clock is reset. The true times of the readings from here on are not known.</source>
        <translation>Das Datum fällt um über ein Jahr zurück, wie beim Zurücksetzen einer Geräteuhr. Die wahren Zeiten der Messungen ab hier sind unbekannt.</translation>
    </message>
    <message>
        <source>the date is missing.</source>
        <translation>Das Datum fehlt.</translation>
    </message>
    <message>
        <source>the date jumps by a month or more. Check the order of day and month.</source>
        <translation>Das Datum springt um einen Monat oder mehr. Prüfen Sie die Reihenfolge von Tag und Monat.</translation>
    </message>
    <message>
        <source>the rows are not in order of time, and were sorted.</source>
        <translation>Die Zeilen waren nicht zeitlich geordnet und wurden sortiert.</translation>
    </message>
    <message>
        <source>the same reading is there twice. It counts once.</source>
        <translation>Dieselbe Messung ist doppelt vorhanden. Sie zählt einmal.</translation>
    </message>
    <message>
        <source>the study mixes times with and without an offset from UTC.</source>
        <translation>Die Untersuchung mischt Zeiten mit und ohne Versatz zu UTC.</translation>
    </message>
    <message>
        <source>the study would span more than a century.</source>
        <translation>Die Untersuchung würde mehr als ein Jahrhundert umfassen.</translation>
    </message>
    <message>
        <source>the time of day is missing.</source>
        <translation>Die Uhrzeit fehlt.</translation>
    </message>
    <message>
        <source>the time steps back, as at the autumn clock change. The readings were sorted by the clock. Give the patient's time zone to keep their true order and the length of the night.</source>
        <translation>Die Zeit springt zurück, wie bei der Zeitumstellung im Herbst. Die Messungen wurden nach Uhrzeit sortiert. Geben Sie die Zeitzone des Patienten an, damit die wahre Reihenfolge und die Länge der Nacht erhalten bleiben.</translation>
    </message>
    <message>
        <source>the times are in UTC, which was taken as the patient's clock. If it was not, day and night are misplaced: give the patient's time zone.</source>
        <translation>Die Zeiten sind in UTC und gelten als Ortszeit des Patienten. Trifft das nicht zu, sind Tag und Nacht falsch zugeordnet: Geben Sie die Zeitzone des Patienten an.</translation>
    </message>
    <message>
        <source>the times are on a 12-hour clock without AM and PM. Their halves of the day were worked out from the order of the rows.</source>
        <translation>Die Zeiten sind im 12-Stunden-Format ohne AM und PM. Die Tageshälften wurden aus der Reihenfolge der Zeilen abgeleitet.</translation>
    </message>
    <message>
        <source>the times have no date, and the study has none until it is set.</source>
        <translation>Die Zeiten haben kein Datum, und die Untersuchung hat keines, bis es gesetzt wird.</translation>
    </message>
    <message>
        <source>the times have no date, so the study was set to begin on the date above the heading.</source>
        <translation>Die Zeiten haben kein Datum; die Untersuchung beginnt daher am Datum über der Kopfzeile.</translation>
    </message>
    <message>
        <source>the times may be on a 12-hour clock without AM and PM. They were all taken for the morning.</source>
        <translation>Die Zeiten sind vielleicht im 12-Stunden-Format ohne AM und PM. Alle wurden der ersten Tageshälfte zugeordnet.</translation>
    </message>
    <message>
        <source>the year is outside 1900 to 2200.</source>
        <translation>Das Jahr liegt außerhalb von 1900 bis 2200.</translation>
    </message>
    <message>
        <source>there is no such date.</source>
        <translation>Dieses Datum gibt es nicht.</translation>
    </message>
    <message>
        <source>this time came twice as the clocks went back, and the rows do not show which is meant. The first was taken.</source>
        <translation>Diese Uhrzeit gab es bei der Zeitumstellung zweimal, und die Zeilen zeigen nicht, welche gemeint ist. Verwendet wurde die erste.</translation>
    </message>
    <message>
        <source>this time has no date and was placed over 12 hours from the row above. Check that the rows are in order.</source>
        <translation>Diese Zeit hat kein Datum und wurde über 12 Stunden von der Zeile darüber entfernt eingeordnet. Prüfen Sie die Reihenfolge der Zeilen.</translation>
    </message>
</context>
<context>
    <name>Tm2430</name>
    <message>
        <source>%1 Nothing was erased. %2</source>
        <translation>%1 Nichts wurde gelöscht. %2</translation>
    </message>
    <message>
        <source>Accepted %1 characters of readings.</source>
        <translation>%1 Zeichen mit Messungen angenommen.</translation>
    </message>
    <message>
        <source>Ask for the readings, try %1.</source>
        <translation>Messungen anfordern, Versuch %1.</translation>
    </message>
    <message>
        <source>Check the cable and that the unit is switched on.</source>
        <translation>Prüfen Sie das Kabel und ob das Gerät eingeschaltet ist.</translation>
    </message>
    <message>
        <source>Check the port and the kind of unit.</source>
        <translation>Prüfen Sie Anschluss und Gerätetyp.</translation>
    </message>
    <message>
        <source>Connect to it again.</source>
        <translation>Verbinden Sie es erneut.</translation>
    </message>
    <message>
        <source>No answer came.</source>
        <translation>Es kam keine Antwort.</translation>
    </message>
    <message>
        <source>No whole data frame came.</source>
        <translation>Es kam kein vollständiger Datenrahmen.</translation>
    </message>
    <message>
        <source>Reseat the cable and try again.</source>
        <translation>Stecken Sie das Kabel neu ein und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The TM-2430 does not answer.</source>
        <translation>Das TM-2430 antwortet nicht.</translation>
    </message>
    <message>
        <source>The TM-2430 holds no readings.</source>
        <translation>Das TM-2430 enthält keine Messungen.</translation>
    </message>
    <message>
        <source>The TM-2430 refused to send its readings.</source>
        <translation>Das TM-2430 hat das Senden seiner Messungen abgelehnt.</translation>
    </message>
    <message>
        <source>The device does not answer as a TM-2430 does.</source>
        <translation>Das Gerät antwortet nicht wie ein TM-2430.</translation>
    </message>
    <message>
        <source>The device has the address %1. It is not a TM-2430.</source>
        <translation>Das Gerät hat die Adresse %1. Es ist kein TM-2430.</translation>
    </message>
    <message>
        <source>The device has the address 70, probably an A&amp;D home monitor. It is not a TM-2430.</source>
        <translation>Das Gerät hat die Adresse 70, vermutlich ein Heimgerät von A&amp;D. Es ist kein TM-2430.</translation>
    </message>
    <message>
        <source>The readings arrived damaged or incomplete.</source>
        <translation>Die Messungen kamen beschädigt oder unvollständig an.</translation>
    </message>
    <message>
        <source>The unit now holds another study, or more readings.</source>
        <translation>Das Gerät enthält jetzt eine andere Untersuchung oder mehr Messungen.</translation>
    </message>
    <message>
        <source>The unit refused.</source>
        <translation>Das Gerät hat abgelehnt.</translation>
    </message>
    <message>
        <source>The unit sent its readings in several parts, which Mesor cannot join.</source>
        <translation>Das Gerät hat seine Messungen in mehreren Teilen gesendet, die Mesor nicht zusammenfügen kann.</translation>
    </message>
    <message>
        <source>Try again, or download them with the maker's program.</source>
        <translation>Versuchen Sie es erneut oder lesen Sie sie mit der Software des Herstellers aus.</translation>
    </message>
    <message>
        <source>Wait until it is not measuring, and try again.</source>
        <translation>Warten Sie, bis es nicht mehr misst, und versuchen Sie es erneut.</translation>
    </message>
</context>
<context>
    <name>Trail</name>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Any action</source>
        <translation>Jede Aktion</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Zugriffsprotokoll</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV-Dateien (*.csv)</translation>
    </message>
    <message>
        <source>Entries saved: %1.</source>
        <translation>Gespeicherte Einträge: %1.</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Erster Tag</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Letzter Tag</translation>
    </message>
    <message>
        <source>Person or patient code</source>
        <translation>Person oder Patientennummer</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>Search the audit trail</source>
        <translation>Zugriffsprotokoll durchsuchen</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>The file was not saved.</source>
        <translation>Die Datei wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>The latest %1 entries that match; an export has them all. Entries cannot be changed or removed.</source>
        <translation>Die letzten %1 passenden Einträge; ein Export enthält alle. Einträge lassen sich weder ändern noch entfernen.</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>“%1” is not a date.</source>
        <translation>„%1“ ist kein Datum.</translation>
    </message>
</context>
<context>
    <name>UnfoldedRows</name>
    <message>
        <source>Each row was read as up to %1 readings.</source>
        <translation>Jede Zeile wurde als bis zu %1 Messungen gelesen.</translation>
    </message>
    <message>
        <source>Line %1: a row holds several readings, and nothing gives their times. Put the time of day or the minutes since the start in each heading, or give each reading a column for its time.</source>
        <translation>Zeile %1: Eine Zeile enthält mehrere Messungen, und nichts nennt deren Zeiten. Schreiben Sie die Uhrzeit oder die Minuten seit dem Start in jede Überschrift, oder geben Sie jeder Messung eine Zeitspalte.</translation>
    </message>
    <message>
        <source>Line %1: the row is cut off, or its cells do not line up with the heading.</source>
        <translation>Zeile %1: Die Zeile ist unvollständig, oder ihre Zellen passen nicht zur Kopfzeile.</translation>
    </message>
    <message>
        <source>The 24 readings in a row are only numbered, and were taken to be an hour apart.</source>
        <translation>Die 24 Messungen einer Zeile sind nur nummeriert; angenommen wurde ein Abstand von einer Stunde.</translation>
    </message>
    <message>
        <source>The headings count from a start whose time of day is not given. Shift the study's clock to set it.</source>
        <translation>Die Überschriften zählen ab einem Start ohne Uhrzeit. Verschieben Sie die Uhrzeit der Untersuchung, um sie festzulegen.</translation>
    </message>
</context>
<context>
    <name>UnitLabels</name>
    <message>
        <source>%1 (driver not tried on hardware)</source>
        <translation>%1 (Treiber nicht an Hardware erprobt)</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simuliert)</translation>
    </message>
    <message>
        <source>%1 ahead</source>
        <translation>geht %1 vor</translation>
    </message>
    <message>
        <source>%1 behind</source>
        <translation>geht %1 nach</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 is stored, and does not run</source>
        <translation>%1 ist gespeichert, läuft aber nicht</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1, on trial</source>
        <translation>%1, auf Probe</translation>
    </message>
    <message>
        <source>%1, security counter %2</source>
        <translation>%1, Sicherheitszähler %2</translation>
    </message>
    <message>
        <source>%1; readings: %2</source>
        <translation>%1; Messungen: %2</translation>
    </message>
    <message>
        <source>A device with only the standard SMP groups</source>
        <translation>Gerät nur mit den SMP-Standardgruppen</translation>
    </message>
    <message>
        <source>A unit in serial recovery</source>
        <translation>Gerät im Recovery-Modus</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Batterie</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Uhr</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>It has no faster line for downloads.</source>
        <translation>Es hat keine schnellere Verbindung zum Auslesen.</translation>
    </message>
    <message>
        <source>Its firmware cannot hold a pressure for a check.</source>
        <translation>Seine Firmware kann keinen Prüfdruck halten.</translation>
    </message>
    <message>
        <source>Its firmware cannot take a test reading.</source>
        <translation>Seine Firmware kann keine Probemessung durchführen.</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Untersuchung</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>downloaded</source>
        <translation>ausgelesen</translation>
    </message>
    <message>
        <source>no firmware is stored</source>
        <translation>keine Firmware gespeichert</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>not downloaded yet</source>
        <translation>noch nicht ausgelesen</translation>
    </message>
    <message>
        <source>not known while only the bootloader answers</source>
        <translation>unbekannt, solange nur der Bootloader antwortet</translation>
    </message>
    <message>
        <source>on time</source>
        <translation>geht richtig</translation>
    </message>
    <message>
        <source>still recording</source>
        <translation>zeichnet noch auf</translation>
    </message>
    <message>
        <source>this device does not record</source>
        <translation>dieses Gerät zeichnet nicht auf</translation>
    </message>
</context>
<context>
    <name>UnitWords</name>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simuliert)</translation>
    </message>
    <message numerus="yes">
        <source>%n leak(s)</source>
        <translation><numerusform>%n Leck</numerusform><numerusform>%n Lecks</numerusform></translation>
    </message>
    <message numerus="yes">
        <source>%n study(s)</source>
        <translation><numerusform>%n Untersuchung</numerusform><numerusform>%n Untersuchungen</numerusform></translation>
    </message>
    <message>
        <source>A bootloader has since answered on its port. Connect it, to see what it runs.</source>
        <translation>An seinem Anschluss hat seither ein Bootloader geantwortet. Verbinden Sie das Gerät, um zu sehen, was darauf läuft.</translation>
    </message>
    <message>
        <source>Another unit of this model runs %1. Update this one too.</source>
        <translation>Auf einem anderen Gerät dieses Modells läuft %1. Aktualisieren Sie auch dieses.</translation>
    </message>
    <message>
        <source>Battery %1 %</source>
        <translation>Batterie %1 %</translation>
    </message>
    <message>
        <source>Check due</source>
        <translation>Prüfung fällig</translation>
    </message>
    <message>
        <source>Check its pressure before it is fitted again.</source>
        <translation>Prüfen Sie den Druck, bevor es wieder angelegt wird.</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Geleert</translation>
    </message>
    <message>
        <source>Clock: %1</source>
        <translation>Uhr: %1</translation>
    </message>
    <message>
        <source>Do not fit it. Have it repaired, then check it again.</source>
        <translation>Nicht anlegen. Lassen Sie es reparieren und prüfen Sie es dann erneut.</translation>
    </message>
    <message>
        <source>Due back %1</source>
        <translation>Rückgabe %1</translation>
    </message>
    <message>
        <source>Failed on %1</source>
        <translation>Nicht bestanden am %1</translation>
    </message>
    <message>
        <source>Fails often</source>
        <translation>Oft Fehlmessungen</translation>
    </message>
    <message>
        <source>Fewer of its measurements succeed than on the clinic's other units. Check its cuff and tube, and test it for leaks.</source>
        <translation>Es gelingen weniger Messungen als bei den anderen Geräten der Praxis. Prüfen Sie Manschette, Schlauch und Dichtheit.</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Firmware not known</source>
        <translation>Firmware unbekannt</translation>
    </message>
    <message>
        <source>Firmware on trial</source>
        <translation>Firmware auf Probe</translation>
    </message>
    <message>
        <source>First met</source>
        <translation>Erstmals verbunden</translation>
    </message>
    <message>
        <source>Fitting cancelled</source>
        <translation>Anlage storniert</translation>
    </message>
    <message>
        <source>In serial recovery</source>
        <translation>Im Recovery-Modus</translation>
    </message>
    <message>
        <source>In the clinic</source>
        <translation>In der Praxis</translation>
    </message>
    <message>
        <source>It should be back by now. A nurse can call the patient.</source>
        <translation>Es sollte schon zurück sein. Das Praxisteam kann den Patienten anrufen.</translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation>Zuletzt gesehen</translation>
    </message>
    <message>
        <source>Last seen %1</source>
        <translation>Zuletzt gesehen %1</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Zu beachten</translation>
    </message>
    <message>
        <source>No serial number</source>
        <translation>Keine Seriennummer</translation>
    </message>
    <message>
        <source>None on record; due %1</source>
        <translation>Keine erfasst; fällig am %1</translation>
    </message>
    <message>
        <source>Older firmware</source>
        <translation>Ältere Firmware</translation>
    </message>
    <message>
        <source>Only its bootloader answers. Switch it off and on, or send it firmware.</source>
        <translation>Nur der Bootloader antwortet. Schalten Sie das Gerät aus und ein oder spielen Sie Firmware auf.</translation>
    </message>
    <message>
        <source>Out on a patient</source>
        <translation>Beim Patienten</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>Überfällig</translation>
    </message>
    <message>
        <source>Passed on %1; next due %2</source>
        <translation>Bestanden am %1; wieder fällig am %2</translation>
    </message>
    <message>
        <source>Prepared for a patient</source>
        <translation>Für einen Patienten vorbereitet</translation>
    </message>
    <message>
        <source>Prepared for patient %1</source>
        <translation>Für Patient %1 vorbereitet</translation>
    </message>
    <message>
        <source>Pressure check</source>
        <translation>Druckprüfung</translation>
    </message>
    <message>
        <source>Probably in serial recovery</source>
        <translation>Vermutlich im Recovery-Modus</translation>
    </message>
    <message>
        <source>Put back in use</source>
        <translation>Wieder in Betrieb</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>Ausgemustert</translation>
    </message>
    <message>
        <source>Study downloaded</source>
        <translation>Untersuchung ausgelesen</translation>
    </message>
    <message>
        <source>Study of patient %1 downloaded</source>
        <translation>Untersuchung von Patient %1 ausgelesen</translation>
    </message>
    <message>
        <source>Success</source>
        <translation>Erfolg</translation>
    </message>
    <message>
        <source>Test reading</source>
        <translation>Probemessung</translation>
    </message>
    <message>
        <source>This unit failed its pressure check on %1.</source>
        <translation>Dieses Gerät hat die Druckprüfung am %1 nicht bestanden.</translation>
    </message>
    <message>
        <source>This unit has been retired.</source>
        <translation>Dieses Gerät ist ausgemustert.</translation>
    </message>
    <message>
        <source>This unit's pressure check has been due since %1.</source>
        <translation>Die Druckprüfung dieses Geräts ist seit dem %1 fällig.</translation>
    </message>
    <message>
        <source>This unit's update is not finished, so its firmware may change during the study.</source>
        <translation>Das Update dieses Geräts ist nicht abgeschlossen; die Firmware kann während der Untersuchung wechseln.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Wo</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wer</translation>
    </message>
    <message>
        <source>With %1</source>
        <translation>Bei %1</translation>
    </message>
</context>
<context>
    <name>Units</name>
    <message>
        <source>Mesor cannot clear this kind of unit.</source>
        <translation>Mesor kann diesen Gerätetyp nicht leeren.</translation>
    </message>
    <message>
        <source>Mesor cannot download from this kind of unit.</source>
        <translation>Mesor kann diesen Gerätetyp nicht auslesen.</translation>
    </message>
    <message>
        <source>Mesor cannot make this kind of unit hold a pressure.</source>
        <translation>Mesor kann diesen Gerätetyp keinen Druck halten lassen.</translation>
    </message>
    <message>
        <source>Mesor cannot prepare this kind of unit.</source>
        <translation>Mesor kann diesen Gerätetyp nicht vorbereiten.</translation>
    </message>
    <message>
        <source>Mesor cannot take a test reading with this kind of unit.</source>
        <translation>Mesor kann mit diesem Gerätetyp keine Probemessung durchführen.</translation>
    </message>
    <message>
        <source>Mesor cannot update this kind of unit.</source>
        <translation>Mesor kann diesen Gerätetyp nicht aktualisieren.</translation>
    </message>
</context>
<context>
    <name>UpdateFlow</name>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>A published sample key, which is never accepted</source>
        <translation>Ein veröffentlichter Beispielschlüssel, der nie angenommen wird</translation>
    </message>
    <message>
        <source>An image is accepted only if one of these keys signed it.</source>
        <translation>Ein Image wird nur angenommen, wenn einer dieser Schlüssel es signiert hat.</translation>
    </message>
    <message>
        <source>Another unit answers on this port now. Look at it, and update again.</source>
        <translation>An diesem Anschluss antwortet jetzt ein anderes Gerät. Sehen Sie es sich an und aktualisieren Sie erneut.</translation>
    </message>
    <message>
        <source>Choose a firmware image</source>
        <translation>Firmware-Image wählen</translation>
    </message>
    <message>
        <source>Choose a public key</source>
        <translation>Öffentlichen Schlüssel wählen</translation>
    </message>
    <message>
        <source>Compare it with one that did not come with the file. Whoever holds this key can put firmware on your units.</source>
        <translation>Vergleichen Sie ihn mit einem, der nicht mit der Datei kam. Wer diesen Schlüssel besitzt, kann Firmware auf Ihre Geräte spielen.</translation>
    </message>
    <message>
        <source>Downgrade</source>
        <translation>Downgrade</translation>
    </message>
    <message>
        <source>Fingerprint</source>
        <translation>Fingerabdruck</translation>
    </message>
    <message>
        <source>Firmware (*.bin *.img *.hex *.zip);;All files (*)</source>
        <translation>Firmware (*.bin *.img *.hex *.zip);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Firmware: %1.</source>
        <translation>Firmware: %1.</translation>
    </message>
    <message>
        <source>Is "%1" the name of a model?</source>
        <translation>Ist „%1“ der Name eines Modells?</translation>
    </message>
    <message>
        <source>Is this the fingerprint that the maker publishes?</source>
        <translation>Ist dies der vom Hersteller veröffentlichte Fingerabdruck?</translation>
    </message>
    <message>
        <source>It names a model</source>
        <translation>Es ist ein Modell</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>So belassen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>No; ignore the entry</source>
        <translation>Nein, Eintrag ignorieren</translation>
    </message>
    <message>
        <source>Not possible</source>
        <translation>Nicht möglich</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>Nichts wurde gesendet.</translation>
    </message>
    <message>
        <source>Public keys (*.pem);;All files (*)</source>
        <translation>Öffentliche Schlüssel (*.pem);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>The image's entry 0xA0 holds it. Some makers name the model there, and others use it for something else. Ask the maker if you are not sure.</source>
        <translation>Das steht im Eintrag 0xA0 des Images. Manche Hersteller nennen dort das Modell, andere nutzen ihn anders. Fragen Sie im Zweifel den Hersteller.</translation>
    </message>
    <message>
        <source>The key was not added.</source>
        <translation>Der Schlüssel wurde nicht hinzugefügt.</translation>
    </message>
    <message>
        <source>The key was not removed.</source>
        <translation>Der Schlüssel wurde nicht entfernt.</translation>
    </message>
    <message>
        <source>The keys could not be read.</source>
        <translation>Die Schlüssel konnten nicht gelesen werden.</translation>
    </message>
    <message>
        <source>This image cannot be used.</source>
        <translation>Dieses Image ist nicht verwendbar.</translation>
    </message>
    <message>
        <source>Trust the key</source>
        <translation>Schlüssel vertrauen</translation>
    </message>
    <message>
        <source>Trusted keys</source>
        <translation>Zugelassene Schlüssel</translation>
    </message>
    <message>
        <source>Update without a way back</source>
        <translation>Ohne Rückweg aktualisieren</translation>
    </message>
</context>
<context>
    <name>UpdateWords</name>
    <message>
        <source>At the time: %1</source>
        <translation>Damals: %1</translation>
    </message>
    <message>
        <source>Do not fit it. Switch it off and on, and connect it again. If it is still in serial recovery, send an image that is known to work.</source>
        <translation>Nicht anlegen. Schalten Sie es aus und ein und verbinden Sie es erneut. Ist es weiter im Recovery-Modus, spielen Sie ein bewährtes Image auf.</translation>
    </message>
    <message>
        <source>Do not fit it. Switch it off and on, and connect it again: Mesor then sees what it runs.</source>
        <translation>Nicht anlegen. Schalten Sie es aus und ein und verbinden Sie es erneut: Mesor sieht dann, was darauf läuft.</translation>
    </message>
    <message>
        <source>It can be used as it is. Unless the image does not suit it, try once more; if it goes back again, give the link log to its maker.</source>
        <translation>Das Gerät ist so verwendbar. Versuchen Sie es noch einmal, sofern das Image zum Gerät passt; fällt es wieder zurück, geben Sie dem Hersteller das Verbindungsprotokoll.</translation>
    </message>
    <message>
        <source>It is not known whether the unit runs %1.</source>
        <translation>Ob auf dem Gerät %1 läuft, ist unbekannt.</translation>
    </message>
    <message>
        <source>Not begun</source>
        <translation>Nicht begonnen</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>On trial</source>
        <translation>Auf Probe</translation>
    </message>
    <message>
        <source>That was seen on %1.</source>
        <translation>Festgestellt am %1.</translation>
    </message>
    <message>
        <source>The unit is in serial recovery. The image overwrites its only firmware, with no trial and no way back. If the image does not start, the unit has no firmware until another is sent. It tells no model in this state, so make sure that the image is meant for it.</source>
        <translation>Das Gerät ist im Recovery-Modus. Das Image überschreibt seine einzige Firmware, ohne Probelauf und ohne Rückweg. Startet es nicht, bleibt das Gerät ohne Firmware, bis eine andere aufgespielt wird. In diesem Zustand nennt es kein Modell; vergewissern Sie sich, dass das Image dafür bestimmt ist.</translation>
    </message>
    <message>
        <source>The unit runs %1 on trial, not yet confirmed.</source>
        <translation>Auf dem Gerät läuft %1 auf Probe, noch unbestätigt.</translation>
    </message>
    <message>
        <source>The unit runs %1, confirmed.</source>
        <translation>Auf dem Gerät läuft %1, bestätigt.</translation>
    </message>
    <message>
        <source>The unit runs %1, not %2.</source>
        <translation>Auf dem Gerät läuft %1, nicht %2.</translation>
    </message>
    <message>
        <source>The update to %1 was not begun.</source>
        <translation>Das Update auf %1 wurde nicht begonnen.</translation>
    </message>
    <message>
        <source>This is a downgrade: the unit has %1, and the image is %2. Faults that were mended since may return.</source>
        <translation>Dies ist ein Downgrade: Das Gerät hat %1, das Image ist %2. Seither behobene Fehler können zurückkehren.</translation>
    </message>
    <message>
        <source>This unit's bootloader copies the new firmware over the old, with no trial and no way back. If the new firmware does not work, Mesor may not reach the unit again.</source>
        <translation>Der Bootloader dieses Geräts kopiert die neue Firmware über die alte, ohne Probelauf und ohne Rückweg. Funktioniert die neue nicht, erreicht Mesor das Gerät womöglich nicht mehr.</translation>
    </message>
    <message>
        <source>This unit's bootloader starts the higher version of its two images, with no trial and no way back. If the new firmware starts and then hangs, Mesor cannot reach the unit again.</source>
        <translation>Der Bootloader dieses Geräts startet die höhere Version seiner zwei Images, ohne Probelauf und ohne Rückweg. Hängt die neue Firmware nach dem Start, erreicht Mesor das Gerät nicht mehr.</translation>
    </message>
    <message>
        <source>Update it with the same image again, which confirms it. Otherwise it goes back at its next restart.</source>
        <translation>Spielen Sie dasselbe Image erneut auf; das bestätigt es. Sonst fällt das Gerät beim nächsten Neustart zurück.</translation>
    </message>
    <message>
        <source>Updated</source>
        <translation>Aktualisiert</translation>
    </message>
    <message>
        <source>Went back</source>
        <translation>Zurückgefallen</translation>
    </message>
</context>
<context>
    <name>Updates</name>
    <message>
        <source>%1 The unit was not changed.</source>
        <translation>%1 Das Gerät wurde nicht geändert.</translation>
    </message>
    <message>
        <source>The unit holds a study that was never downloaded. Download it first.</source>
        <translation>Das Gerät enthält eine nie ausgelesene Untersuchung. Lesen Sie sie zuerst aus.</translation>
    </message>
    <message>
        <source>The unit is recording a study. Download it first.</source>
        <translation>Das Gerät zeichnet eine Untersuchung auf. Lesen Sie sie zuerst aus.</translation>
    </message>
    <message>
        <source>The unit's battery is at %1 %, and an update needs %2 %. Charge or change it first.</source>
        <translation>Die Batterie des Geräts steht bei %1 %, ein Update braucht %2 %. Laden oder wechseln Sie sie zuerst.</translation>
    </message>
    <message>
        <source>This firmware has a SHA-%1 hash, and the unit's own has SHA-%2. Its bootloader would not start it, and the unit would be left without firmware. Ask the maker for an image with SHA-%2.</source>
        <translation>Diese Firmware hat einen SHA-%1-Hash, die des Geräts SHA-%2. Sein Bootloader würde sie nicht starten, und das Gerät bliebe ohne Firmware. Bitten Sie den Hersteller um ein Image mit SHA-%2.</translation>
    </message>
    <message>
        <source>This firmware has no security counter, and the unit's is %1. Use newer firmware.</source>
        <translation>Diese Firmware hat keinen Sicherheitszähler, der des Geräts steht bei %1. Verwenden Sie neuere Firmware.</translation>
    </message>
    <message>
        <source>This firmware is for %1, and the unit does not tell its model.</source>
        <translation>Diese Firmware ist für %1, und das Gerät nennt sein Modell nicht.</translation>
    </message>
    <message>
        <source>This firmware is for another model: it is for %1, and the unit is %2.</source>
        <translation>Diese Firmware ist für ein anderes Modell: Sie ist für %1, das Gerät ist %2.</translation>
    </message>
    <message>
        <source>This firmware may be for another model: its entry 0xA0 holds "%1", and the unit is %2. If its maker uses that entry for something else, have it ignored.</source>
        <translation>Diese Firmware ist womöglich für ein anderes Modell: Im Eintrag 0xA0 steht „%1“, das Gerät ist ein %2. Nutzt der Hersteller den Eintrag anders, lassen Sie ihn ignorieren.</translation>
    </message>
    <message>
        <source>This firmware's device class cannot be matched to the unit's model, %1.</source>
        <translation>Die Geräteklasse dieser Firmware lässt sich dem Modell des Geräts, %1, nicht zuordnen.</translation>
    </message>
    <message>
        <source>This firmware's security counter, %1, is lower than the unit's, %2. Use newer firmware.</source>
        <translation>Der Sicherheitszähler dieser Firmware, %1, ist niedriger als der des Geräts, %2. Verwenden Sie neuere Firmware.</translation>
    </message>
    <message>
        <source>This is demo firmware, which is never put on a real unit.</source>
        <translation>Dies ist Demo-Firmware, die nie auf ein echtes Gerät gespielt wird.</translation>
    </message>
    <message>
        <source>This unit starts the higher version of its two images. It runs %1, so %2 would not start.</source>
        <translation>Dieses Gerät startet die höhere Version seiner zwei Images. Darauf läuft %1; %2 würde also nicht starten.</translation>
    </message>
</context>
<context>
    <name>Updating</name>
    <message>
        <source>%1, for simulated units only</source>
        <translation>%1, nur für simulierte Geräte</translation>
    </message>
    <message>
        <source>Asking how the unit takes firmware…</source>
        <translation>Update-Verfahren des Geräts wird abgefragt…</translation>
    </message>
    <message>
        <source>It is probably unit %1, which was last seen on this port.</source>
        <translation>Vermutlich ist es Gerät %1, das zuletzt an diesem Anschluss war.</translation>
    </message>
    <message>
        <source>Security counter</source>
        <translation>Sicherheitszähler</translation>
    </message>
    <message>
        <source>Signed by</source>
        <translation>Signiert von</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>That unit is a %1, and the image names %2.</source>
        <translation>Dieses Gerät ist ein %1, das Image nennt aber %2.</translation>
    </message>
    <message>
        <source>That unit's study has not been downloaded. Try first whether it starts when it is switched off and on.</source>
        <translation>Die Untersuchung dieses Geräts ist nicht ausgelesen. Prüfen Sie zuerst, ob es nach dem Aus- und Einschalten startet.</translation>
    </message>
    <message>
        <source>The image's key is not among those that the administrator has trusted.</source>
        <translation>Der Schlüssel des Images gehört nicht zu denen, denen die Administration vertraut.</translation>
    </message>
    <message>
        <source>The update was cancelled.</source>
        <translation>Das Update wurde abgebrochen.</translation>
    </message>
    <message>
        <source>This is a demo key, which is never trusted for a real unit. To try an update, choose File &gt; Try the demo, or give the key to mesor-cli firmware push.</source>
        <translation>Dies ist ein Demo-Schlüssel, dem bei echten Geräten nie vertraut wird. Um ein Update zu erproben, wählen Sie Datei &gt; Demo ausprobieren oder übergeben Sie den Schlüssel an mesor-cli firmware push.</translation>
    </message>
    <message>
        <source>This is one of MCUboot's sample keys. Its private half is published, so anyone can sign firmware with it. Ask the maker for their own key.</source>
        <translation>Dies ist ein Beispielschlüssel von MCUboot. Sein privater Teil ist veröffentlicht; jeder kann damit Firmware signieren. Bitten Sie den Hersteller um seinen eigenen Schlüssel.</translation>
    </message>
    <message>
        <source>Updating %1 to %2. Leave it plugged in…</source>
        <translation>%1 wird auf %2 aktualisiert. Angeschlossen lassen…</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keiner</translation>
    </message>
</context>
<context>
    <name>Values</name>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>day %1</source>
        <translation>Tag %1</translation>
    </message>
</context>
<context>
    <name>Wav</name>
    <message>
        <source>The sound file cannot be read: %1</source>
        <translation>Die Audiodatei ist nicht lesbar: %1</translation>
    </message>
    <message>
        <source>The sound file has no samples.</source>
        <translation>Die Audiodatei enthält keine Abtastwerte.</translation>
    </message>
    <message>
        <source>The sound file has too many channels for its length.</source>
        <translation>Die Audiodatei hat für ihre Länge zu viele Kanäle.</translation>
    </message>
    <message>
        <source>The sound file is cut short.</source>
        <translation>Die Audiodatei ist unvollständig.</translation>
    </message>
</context>
<context>
    <name>Wearing</name>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simuliert)</translation>
    </message>
    <message>
        <source>%1 min by day, %2 min by night</source>
        <translation>%1 min tagsüber, %2 min nachts</translation>
    </message>
    <message>
        <source>Another monitor</source>
        <translation>Fremdgerät</translation>
    </message>
    <message>
        <source>At night</source>
        <translation>Nachts</translation>
    </message>
    <message>
        <source>Do not let the cuff fill while you drive or work a machine. Ask us if you must do either.</source>
        <translation>Die Manschette darf sich nicht aufpumpen, während Sie ein Fahrzeug führen oder eine Maschine bedienen. Fragen Sie uns, wenn Sie das tun müssen.</translation>
    </message>
    <message>
        <source>Do what you usually do, but leave out hard exercise.</source>
        <translation>Verbringen Sie den Tag wie gewohnt, aber ohne starke körperliche Anstrengung.</translation>
    </message>
    <message>
        <source>Due back %1</source>
        <translation>Rückgabe %1</translation>
    </message>
    <message>
        <source>During the day</source>
        <translation>Tagsüber</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Angelegt</translation>
    </message>
    <message>
        <source>If a measurement fails, the cuff may fill again soon after. That is normal.</source>
        <translation>Misslingt eine Messung, kann sich die Manschette kurz darauf erneut aufpumpen. Das ist normal.</translation>
    </message>
    <message>
        <source>If something is wrong</source>
        <translation>Wenn etwas nicht stimmt</translation>
    </message>
    <message>
        <source>If you feel seriously ill, get help at once, as you would without the monitor. Nobody sees your readings until it is back.</source>
        <translation>Wenn Sie sich ernsthaft krank fühlen, holen Sie sofort Hilfe, wie Sie es auch ohne das Gerät täten. Niemand sieht Ihre Messwerte, bevor das Gerät zurück ist.</translation>
    </message>
    <message>
        <source>Keep the cuff on, and lay the monitor beside you so that the tube is not bent.</source>
        <translation>Lassen Sie die Manschette am Arm und legen Sie das Gerät so neben sich, dass der Schlauch nicht knickt.</translation>
    </message>
    <message>
        <source>Keep the monitor dry: no shower, bath or swimming.</source>
        <translation>Halten Sie das Gerät trocken: nicht duschen, baden oder schwimmen.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nacht</translation>
    </message>
    <message>
        <source>On the next page, note when you slept, ate and took medicines, and anything that you felt.</source>
        <translation>Notieren Sie auf der nächsten Seite, wann Sie geschlafen, gegessen und Medikamente eingenommen haben. Tragen Sie auch alle Beschwerden ein.</translation>
    </message>
    <message>
        <source>Overdue since %1</source>
        <translation>Überfällig seit %1</translation>
    </message>
    <message>
        <source>Stop if you can, keep your arm still and loose, and do not talk until the cuff is empty.</source>
        <translation>Unterbrechen Sie möglichst Ihre Tätigkeit, halten Sie den Arm ruhig und locker und sprechen Sie nicht, bis die Manschette leer ist.</translation>
    </message>
    <message>
        <source>Take the cuff off if it stays tight, or if your arm hurts, swells or goes numb. Then call us.</source>
        <translation>Nehmen Sie die Manschette ab, wenn sie aufgepumpt bleibt oder Ihr Arm schmerzt, anschwillt oder taub wird. Rufen Sie uns dann an.</translation>
    </message>
    <message>
        <source>Take your medicines as usual, unless your doctor has told you otherwise.</source>
        <translation>Nehmen Sie Ihre Medikamente wie gewohnt ein, sofern ärztlich nichts anderes angeordnet ist.</translation>
    </message>
    <message>
        <source>The cuff fills by itself every %1 minutes by day, and every %2 minutes at night.</source>
        <translation>Die Manschette pumpt sich von selbst auf: tagsüber alle %1 Minuten, nachts alle %2 Minuten.</translation>
    </message>
    <message>
        <source>The cuff fills by itself every %1 minutes, and then several times in a row.</source>
        <translation>Die Manschette pumpt sich alle %1 Minuten von selbst auf, jeweils mehrmals hintereinander.</translation>
    </message>
    <message>
        <source>The cuff fills by itself, by day and by night.</source>
        <translation>Die Manschette pumpt sich tagsüber und nachts von selbst auf.</translation>
    </message>
    <message>
        <source>Unit %1</source>
        <translation>Gerät %1</translation>
    </message>
    <message>
        <source>When the cuff fills</source>
        <translation>Wenn sich die Manschette aufpumpt</translation>
    </message>
    <message>
        <source>Your diary</source>
        <translation>Ihr Tagebuch</translation>
    </message>
</context>
<context>
    <name>Wearings</name>
    <message>
        <source>The recording holds %1 separate wearings, which were made studies of their own. Check that each is this patient's.</source>
        <translation>Die Datei enthält %1 getrennte Aufzeichnungen, aus denen eigene Untersuchungen wurden. Prüfen Sie, ob jede zu diesem Patienten gehört.</translation>
    </message>
</context>
<context>
    <name>Whose</name>
    <message>
        <source>%1 cannot be kept. %2</source>
        <translation>%1 kann nicht behalten werden. %2</translation>
    </message>
    <message>
        <source>&amp;Why</source>
        <translation>&amp;Grund</translation>
    </message>
    <message>
        <source>24 hours</source>
        <translation>24 Stunden</translation>
    </message>
    <message>
        <source>All of the patient's %1 studies will be listed and exported under the new details. A signed PDF keeps the old ones.</source>
        <translation>Alle Untersuchungen des Patienten (%1) werden mit den neuen Angaben geführt und exportiert. Ein freigegebenes PDF behält die alten.</translation>
    </message>
    <message>
        <source>Are these one person?</source>
        <translation>Ist das dieselbe Person?</translation>
    </message>
    <message>
        <source>As the patient's own, the archive's limits would also judge their other studies that are not signed.</source>
        <translation>Als eigene Grenzwerte des Patienten gälten die des Archivs auch für seine anderen nicht freigegebenen Untersuchungen.</translation>
    </message>
    <message>
        <source>Change %1 to %2?</source>
        <translation>%1 in %2 ändern?</translation>
    </message>
    <message>
        <source>Change the birth date?</source>
        <translation>Geburtsdatum ändern?</translation>
    </message>
    <message>
        <source>Change the record</source>
        <translation>Akte ändern</translation>
    </message>
    <message>
        <source>Choose the other record of %1.</source>
        <translation>Wählen Sie die andere Akte von %1.</translation>
    </message>
    <message>
        <source>Choose the reason</source>
        <translation>Grund wählen</translation>
    </message>
    <message>
        <source>Choose the reason, for the audit trail.</source>
        <translation>Wählen Sie den Grund für das Zugriffsprotokoll.</translation>
    </message>
    <message>
        <source>Compare…</source>
        <translation>Vergleichen…</translation>
    </message>
    <message>
        <source>Confirm whose study it is</source>
        <translation>Zuordnung bestätigen</translation>
    </message>
    <message>
        <source>Decide later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>Drop the archive's limits</source>
        <translation>Grenzwerte des Archivs verwerfen</translation>
    </message>
    <message>
        <source>Here</source>
        <translation>Hier</translation>
    </message>
    <message>
        <source>If %1 is kept, the birth date changes for signed reports, which go back to review: %2.</source>
        <translation>Bleibt %1, ändert sich das Geburtsdatum freigegebener Berichte, die zurück in die Befundung gehen: %2.</translation>
    </message>
    <message>
        <source>Is this study filed under the right patient?</source>
        <translation>Ist diese Untersuchung dem richtigen Patienten zugeordnet?</translation>
    </message>
    <message>
        <source>It is a test recording</source>
        <translation>Es ist eine Testaufzeichnung</translation>
    </message>
    <message>
        <source>It is stored twice</source>
        <translation>Sie ist doppelt gespeichert</translation>
    </message>
    <message>
        <source>It was not moved.</source>
        <translation>Sie wurde nicht neu zugeordnet.</translation>
    </message>
    <message>
        <source>Its signed report is kept, and it will need an amendment.</source>
        <translation>Ihr freigegebener Bericht bleibt erhalten und braucht dann einen Nachtrag.</translation>
    </message>
    <message>
        <source>Its signed reports go with it, which takes an administrator.</source>
        <translation>Ihre freigegebenen Berichte werden mit entfernt; dazu ist ein Administrator nötig.</translation>
    </message>
    <message>
        <source>Leave the record</source>
        <translation>Akte belassen</translation>
    </message>
    <message>
        <source>Make the archive's the patient's own</source>
        <translation>Die des Archivs als eigene übernehmen</translation>
    </message>
    <message>
        <source>Merge all the same</source>
        <translation>Trotzdem zusammenführen</translation>
    </message>
    <message>
        <source>Merge two patients</source>
        <translation>Zwei Patienten zusammenführen</translation>
    </message>
    <message>
        <source>Merge; keep the other</source>
        <translation>In die andere zusammenführen</translation>
    </message>
    <message>
        <source>Merge; keep this record</source>
        <translation>In diese zusammenführen</translation>
    </message>
    <message>
        <source>Merging…</source>
        <translation>Wird zusammengeführt…</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Zuordnen</translation>
    </message>
    <message>
        <source>Move the study to %1?</source>
        <translation>Untersuchung %1 zuordnen?</translation>
    </message>
    <message>
        <source>Move to another patient</source>
        <translation>Anderem Patienten zuordnen</translation>
    </message>
    <message>
        <source>Nobody knows whose it is</source>
        <translation>Niemand weiß, zu wem sie gehört</translation>
    </message>
    <message>
        <source>Nothing was merged.</source>
        <translation>Nichts wurde zusammengeführt.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove this study</source>
        <translation>Untersuchung entfernen</translation>
    </message>
    <message>
        <source>Removing the study…</source>
        <translation>Untersuchung wird entfernt…</translation>
    </message>
    <message>
        <source>Same person</source>
        <translation>Dieselbe Person</translation>
    </message>
    <message>
        <source>Same; correct the record</source>
        <translation>Dieselbe; Akte berichtigen</translation>
    </message>
    <message>
        <source>Someone else's…</source>
        <translation>Andere Person…</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Untersuchungen</translation>
    </message>
    <message>
        <source>That is a new patient.</source>
        <translation>Das ist ein neuer Patient.</translation>
    </message>
    <message>
        <source>That is the same record.</source>
        <translation>Das ist dieselbe Akte.</translation>
    </message>
    <message>
        <source>The archive's</source>
        <translation>Die des Archivs</translation>
    </message>
    <message>
        <source>The file</source>
        <translation>Die Datei</translation>
    </message>
    <message>
        <source>The file may name one of these. If so, choose them.</source>
        <translation>Die Datei meint vielleicht eine dieser Personen. Wenn ja, wählen Sie sie.</translation>
    </message>
    <message>
        <source>The file named someone else than %1. Who that was is no longer kept.</source>
        <translation>Die Datei nannte eine andere Person als %1. Wen, ist nicht mehr gespeichert.</translation>
    </message>
    <message>
        <source>The limits depend on the age. Signed reports are kept, but go back to review for an amendment: %1.</source>
        <translation>Die Grenzwerte hängen vom Alter ab. Freigegebene Berichte bleiben erhalten, gehen aber für einen Nachtrag zurück in die Befundung: %1.</translation>
    </message>
    <message>
        <source>The other</source>
        <translation>Die andere</translation>
    </message>
    <message>
        <source>The patient asked for that</source>
        <translation>Der Patient hat darum gebeten</translation>
    </message>
    <message>
        <source>The practice system gives other details for this code.</source>
        <translation>Das Praxissystem nennt zu dieser Nummer andere Angaben.</translation>
    </message>
    <message>
        <source>The record</source>
        <translation>Die Akte</translation>
    </message>
    <message>
        <source>The record has not been changed. Check that this is the same patient.</source>
        <translation>Die Akte ist unverändert. Prüfen Sie, ob es derselbe Patient ist.</translation>
    </message>
    <message>
        <source>The record that is kept gets all the studies, and any details that it lacks. Both codes go on finding the patient. This cannot be undone.</source>
        <translation>Die behaltene Akte erhält alle Untersuchungen und die ihr fehlenden Angaben. Beide Nummern finden den Patienten weiterhin. Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>The request</source>
        <translation>Die Anforderung</translation>
    </message>
    <message>
        <source>The study is removed for good. If it is merely under the wrong patient, move it instead.</source>
        <translation>Die Untersuchung wird endgültig entfernt. Ist sie nur beim falschen Patienten abgelegt, ordnen Sie sie stattdessen neu zu.</translation>
    </message>
    <message>
        <source>The study is stored, and the record has not been changed. Until this is settled, the study and its report carry a caution.</source>
        <translation>Die Untersuchung ist gespeichert, die Akte unverändert. Bis zur Klärung tragen Untersuchung und Bericht einen Hinweis.</translation>
    </message>
    <message>
        <source>The study of %1 is filed under %2.</source>
        <translation>Die Untersuchung (%1) ist %2 zugeordnet.</translation>
    </message>
    <message>
        <source>Their names or birth dates differ by more than a slip. A merge cannot be undone.</source>
        <translation>Namen oder Geburtsdaten weichen um mehr als einen Tippfehler ab. Das Zusammenführen lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>These look alike.</source>
        <translation>Diese sind ähnlich.</translation>
    </message>
    <message>
        <source>These look like two people.</source>
        <translation>Das scheinen zwei Personen zu sein.</translation>
    </message>
    <message>
        <source>This record</source>
        <translation>Diese Akte</translation>
    </message>
    <message>
        <source>Those here</source>
        <translation>Die hiesigen</translation>
    </message>
    <message>
        <source>Which limits should judge this study?</source>
        <translation>Nach welchen Grenzwerten soll diese Untersuchung beurteilt werden?</translation>
    </message>
</context>
<context>
    <name>Workbooks</name>
    <message>
        <source>The workbook has more than the limit of %1 sheets.</source>
        <translation>Die Arbeitsmappe hat mehr als die zulässigen %1 Blätter.</translation>
    </message>
    <message>
        <source>This document is not a workbook. Copy its table into one, or into a CSV file.</source>
        <translation>Dieses Dokument ist keine Arbeitsmappe. Kopieren Sie seine Tabelle in eine solche oder in eine CSV-Datei.</translation>
    </message>
    <message>
        <source>This is a binary workbook (.xlsb). Save it as .xlsx or CSV.</source>
        <translation>Dies ist eine binäre Arbeitsmappe (.xlsb). Speichern Sie sie als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>This is a zip file, not a workbook. Unpack it and open the table in it.</source>
        <translation>Dies ist eine Zip-Datei, keine Arbeitsmappe. Entpacken Sie sie und öffnen Sie die Tabelle darin.</translation>
    </message>
    <message>
        <source>This is an OpenDocument file, such as .ods. Save the table as .xlsx or CSV.</source>
        <translation>Dies ist eine OpenDocument-Datei, etwa .ods. Speichern Sie die Tabelle als .xlsx oder CSV.</translation>
    </message>
</context>
<context>
    <name>Zones</name>
    <message>
        <source>The time zone "%1" is not known. Use a name such as Europe/Berlin.</source>
        <translation>Die Zeitzone „%1“ ist unbekannt. Verwenden Sie einen Namen wie Europe/Berlin.</translation>
    </message>
</context>
<context>
    <name>mesor::app::BenchController</name>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modell</translation>
    </message>
    <message>
        <source>&amp;Model, as the unit tells it</source>
        <translation>Modell laut &amp;Gerät</translation>
    </message>
    <message>
        <source>A folder of recordings</source>
        <translation>Ein Ordner mit Aufzeichnungen</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Keep the profile</source>
        <translation>Profil speichern</translation>
    </message>
    <message>
        <source>No stored study has signals yet.</source>
        <translation>Noch keine gespeicherte Untersuchung hat Signale.</translation>
    </message>
    <message>
        <source>Oscillometric replay will count for later downloads from this model, unless it differs from the unit throughout. Stored studies stay as they are.</source>
        <translation>Bei künftig ausgelesenen Geräten dieses Modells gilt die oszillometrische Nachauswertung, sofern sie nicht durchgehend vom Gerät abweicht. Gespeicherte Untersuchungen bleiben unverändert.</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove the profile of %1?</source>
        <translation>Profil von %1 entfernen?</translation>
    </message>
    <message>
        <source>Replaying the recordings…</source>
        <translation>Aufzeichnungen werden nachausgewertet…</translation>
    </message>
    <message>
        <source>Replaying the studies…</source>
        <translation>Untersuchungen werden nachausgewertet…</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>Als PDF speichern</translation>
    </message>
    <message>
        <source>Studies that were replayed with it keep it.</source>
        <translation>Damit nachausgewertete Untersuchungen behalten es.</translation>
    </message>
    <message>
        <source>Take a unit back first, or use a folder of recordings.</source>
        <translation>Lesen Sie zuerst ein Gerät aus oder verwenden Sie einen Ordner mit Aufzeichnungen.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Das hat nicht funktioniert.</translation>
    </message>
    <message>
        <source>The check is saved.</source>
        <translation>Die Prüfung ist gespeichert.</translation>
    </message>
    <message>
        <source>The latest studies of one model are compared with that unit's own values.</source>
        <translation>Die letzten Untersuchungen eines Modells werden mit dessen Gerätewerten verglichen.</translation>
    </message>
    <message>
        <source>The profile is kept.</source>
        <translation>Das Profil ist gespeichert.</translation>
    </message>
    <message>
        <source>Use stored studies</source>
        <translation>Gespeicherte Untersuchungen verwenden</translation>
    </message>
</context>
<context>
    <name>mesor::app::FitController</name>
    <message>
        <source>%1, fitted %2. If its fitting is cancelled, what it recorded is no longer known to be theirs.</source>
        <translation>%1, angelegt %2. Wird diese Anlage storniert, ist die Aufzeichnung dem Patienten nicht mehr zugeordnet.</translation>
    </message>
    <message>
        <source>By the records, this patient is already wearing a monitor.</source>
        <translation>Laut Datenbank trägt dieser Patient bereits ein Gerät.</translation>
    </message>
    <message>
        <source>Cancel the fitting</source>
        <translation>Anlage stornieren</translation>
    </message>
    <message>
        <source>Cancel the fitting of %1?</source>
        <translation>Anlage bei %1 stornieren?</translation>
    </message>
    <message>
        <source>Chosen because their page was open.</source>
        <translation>Gewählt, weil die Akte geöffnet war.</translation>
    </message>
    <message>
        <source>Chosen by the order.</source>
        <translation>Durch den Auftrag gewählt.</translation>
    </message>
    <message>
        <source>Erase that study</source>
        <translation>Untersuchung löschen</translation>
    </message>
    <message>
        <source>Erase the signals</source>
        <translation>Signale löschen</translation>
    </message>
    <message>
        <source>Fit this one anyway</source>
        <translation>Trotzdem anlegen</translation>
    </message>
    <message>
        <source>Fit this one too</source>
        <translation>Auch dieses anlegen</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Fortfahren</translation>
    </message>
    <message>
        <source>It is the same person</source>
        <translation>Es ist dieselbe Person</translation>
    </message>
    <message>
        <source>It is the study of %1.</source>
        <translation>Es ist die Untersuchung von %1.</translation>
    </message>
    <message>
        <source>It may not last the study.</source>
        <translation>Sie reicht vielleicht nicht für die ganze Untersuchung.</translation>
    </message>
    <message>
        <source>It was downloaded once, but elsewhere, or it has since been removed or lost in a restore. Starting the unit erases it for good.</source>
        <translation>Sie wurde schon ausgelesen, aber anderswo, oder sie wurde seither entfernt oder ging beim Einspielen einer Sicherung verloren. Der Start des Geräts löscht sie endgültig.</translation>
    </message>
    <message>
        <source>Its notes go into no study. The unit is not stopped, and what it records is nobody's until a person says whose it is.</source>
        <translation>Ihre Angaben gehen in keine Untersuchung ein. Das Gerät wird nicht gestoppt; was es aufzeichnet, bleibt ohne Patient, bis jemand es zuordnet.</translation>
    </message>
    <message>
        <source>Its readings are stored. Starting the unit erases the signals for good.</source>
        <translation>Seine Messungen sind gespeichert. Der Start des Geräts löscht die Signale endgültig.</translation>
    </message>
    <message>
        <source>Just added.</source>
        <translation>Soeben hinzugefügt.</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Starting the unit erases that study for good.</source>
        <translation>Der Start des Geräts löscht diese Untersuchung endgültig.</translation>
    </message>
    <message>
        <source>The battery is at %1 %.</source>
        <translation>Die Batterie steht bei %1 %.</translation>
    </message>
    <message>
        <source>The change was not saved.</source>
        <translation>Die Änderung wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>The fitting could not be opened.</source>
        <translation>Die Anlage konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>The fitting is cancelled.</source>
        <translation>Die Anlage ist storniert.</translation>
    </message>
    <message>
        <source>The fitting was not cancelled.</source>
        <translation>Die Anlage wurde nicht storniert.</translation>
    </message>
    <message>
        <source>The hospital will file the report by this code. Go on only if both are the same person.</source>
        <translation>Die Klinik legt den Bericht unter dieser Nummer ab. Fahren Sie nur fort, wenn es dieselbe Person ist.</translation>
    </message>
    <message>
        <source>The order</source>
        <translation>Der Auftrag</translation>
    </message>
    <message>
        <source>The order describes the patient otherwise than the record does.</source>
        <translation>Der Auftrag beschreibt den Patienten anders als die Akte.</translation>
    </message>
    <message>
        <source>The orders could not be read.</source>
        <translation>Die Aufträge konnten nicht gelesen werden.</translation>
    </message>
    <message>
        <source>The record</source>
        <translation>Die Akte</translation>
    </message>
    <message>
        <source>The sheets could not be made.</source>
        <translation>Die Blätter konnten nicht erstellt werden.</translation>
    </message>
    <message>
        <source>The unit could not be looked up.</source>
        <translation>Das Gerät konnte nicht nachgeschlagen werden.</translation>
    </message>
    <message>
        <source>The unit is recording. Its clock reads back %1.</source>
        <translation>Das Gerät zeichnet auf. Seine Uhr meldet %1.</translation>
    </message>
    <message>
        <source>The unit was not started.</source>
        <translation>Das Gerät wurde nicht gestartet.</translation>
    </message>
    <message>
        <source>This unit holds a study that is not in these records (readings: %1).</source>
        <translation>Dieses Gerät enthält eine Untersuchung, die nicht in dieser Datenbank ist (Messungen: %1).</translation>
    </message>
    <message>
        <source>This unit holds a study that was never downloaded (readings: %1).</source>
        <translation>Dieses Gerät enthält eine nie ausgelesene Untersuchung (Messungen: %1).</translation>
    </message>
    <message>
        <source>This unit holds signals that are not stored yet.</source>
        <translation>Dieses Gerät enthält noch nicht gespeicherte Signale.</translation>
    </message>
    <message>
        <source>Use another unit if you can.</source>
        <translation>Verwenden Sie möglichst ein anderes Gerät.</translation>
    </message>
</context>
<context>
    <name>mesor::app::FollowUpController</name>
    <message>
        <source>Follow-up needs two 24-hour studies of this patient.</source>
        <translation>Der Verlauf braucht zwei Langzeitmessungen dieses Patienten.</translation>
    </message>
    <message>
        <source>The studies could not be compared.</source>
        <translation>Die Untersuchungen konnten nicht verglichen werden.</translation>
    </message>
    <message>
        <source>There is nothing to compare yet.</source>
        <translation>Es gibt noch nichts zu vergleichen.</translation>
    </message>
    <message>
        <source>Tick two studies or more first.</source>
        <translation>Wählen Sie zuerst mindestens zwei Untersuchungen.</translation>
    </message>
</context>
<context>
    <name>mesor::app::InboxController</name>
    <message>
        <source>&amp;Folder</source>
        <translation>&amp;Ordner</translation>
    </message>
    <message>
        <source>Choose the folder that your monitor's program exports to. A file that names a known patient is filed, and any other waits in the worklist. Files are never changed or deleted. Leave it empty for none.</source>
        <translation>Wählen Sie den Ordner, in den die Software Ihres Geräts exportiert. Eine Datei, die einen bekannten Patienten nennt, wird abgelegt; jede andere wartet in der Arbeitsliste. Dateien werden nie geändert oder gelöscht. Leer lassen für keinen.</translation>
    </message>
    <message>
        <source>Choose the folder…</source>
        <translation>Ordner wählen…</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>From the inbox folder. Studies filed: %1. Files that wait for an answer: %2.</source>
        <translation>Aus dem Eingangsordner. Abgelegte Untersuchungen: %1. Zu klärende Dateien: %2.</translation>
    </message>
    <message>
        <source>Nothing is stored. A file stays in its folder, and can be imported from there.</source>
        <translation>Nichts wird gespeichert. Eine Datei bleibt in ihrem Ordner und kann von dort importiert werden.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Take %1 off the list?</source>
        <translation>%1 von der Liste nehmen?</translation>
    </message>
    <message>
        <source>Take these %1 files off the list?</source>
        <translation>Diese %1 Dateien von der Liste nehmen?</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Das hat nicht funktioniert.</translation>
    </message>
    <message>
        <source>There are urgent readings that no doctor has seen.</source>
        <translation>Es gibt dringende Messwerte, die noch kein Arzt gesehen hat.</translation>
    </message>
    <message>
        <source>Watch a folder</source>
        <translation>Ordner überwachen</translation>
    </message>
</context>
<context>
    <name>mesor::app::MaintenanceController</name>
    <message>
        <source>&amp;File or address</source>
        <translation>&amp;Datei oder Adresse</translation>
    </message>
    <message>
        <source>&amp;Folder</source>
        <translation>&amp;Ordner</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>&amp;Passwort</translation>
    </message>
    <message>
        <source>A file on this computer, or for several desks a server, such as postgresql://mesor@server/clinic?sslmode=verify-full. This desk opens it from now on.</source>
        <translation>Eine Datei auf diesem Computer oder für mehrere Plätze ein Server, etwa postgresql://mesor@server/clinic?sslmode=verify-full. Dieser Platz öffnet sie ab jetzt.</translation>
    </message>
    <message>
        <source>A server is backed up with its own tools.</source>
        <translation>Ein Server wird mit seinen eigenen Werkzeugen gesichert.</translation>
    </message>
    <message>
        <source>Back up the records</source>
        <translation>Datenbank sichern</translation>
    </message>
    <message>
        <source>Backed up and checked: %1</source>
        <translation>Gesichert und geprüft: %1</translation>
    </message>
    <message>
        <source>Checking the backup…</source>
        <translation>Sicherung wird geprüft…</translation>
    </message>
    <message>
        <source>Checking the records…</source>
        <translation>Datenbank wird geprüft…</translation>
    </message>
    <message>
        <source>Choose the backup to restore</source>
        <translation>Einzuspielende Sicherung wählen</translation>
    </message>
    <message>
        <source>Choose the folder…</source>
        <translation>Ordner wählen…</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Copying and checking the records…</source>
        <translation>Datenbank wird kopiert und geprüft…</translation>
    </message>
    <message>
        <source>Copying the records…</source>
        <translation>Datenbank wird kopiert…</translation>
    </message>
    <message>
        <source>Database server</source>
        <translation>Datenbankserver</translation>
    </message>
    <message>
        <source>Each daily backup is copied there. Choose a folder on another disk, which only the clinic can read. Leave it empty for none.</source>
        <translation>Jede Tagessicherung wird dorthin kopiert. Wählen Sie einen Ordner auf einem anderen Datenträger, den nur die Praxis lesen kann. Leer lassen für keinen.</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Erase a patient</source>
        <translation>Patient löschen</translation>
    </message>
    <message>
        <source>Erasing…</source>
        <translation>Wird gelöscht…</translation>
    </message>
    <message>
        <source>Everything that is kept of one patient goes into a new folder.</source>
        <translation>Alle Daten eines Patienten kommen in einen neuen Ordner.</translation>
    </message>
    <message>
        <source>Export a patient's data</source>
        <translation>Patientendaten exportieren</translation>
    </message>
    <message>
        <source>First &amp;copy the present records there</source>
        <translation>&amp;Zuerst die jetzige Datenbank dorthin kopieren</translation>
    </message>
    <message>
        <source>Making today's backup…</source>
        <translation>Heutige Sicherung wird erstellt…</translation>
    </message>
    <message>
        <source>Mesor records (*.sqlite *.sqlite.before-*);;All files (*)</source>
        <translation>Mesor-Datenbank (*.sqlite *.sqlite.before-*);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Mesor records (*.sqlite)</source>
        <translation>Mesor-Datenbank (*.sqlite)</translation>
    </message>
    <message>
        <source>Name the new folder</source>
        <translation>Neuen Ordner benennen</translation>
    </message>
    <message>
        <source>No backup was made.</source>
        <translation>Es wurde keine Sicherung erstellt.</translation>
    </message>
    <message>
        <source>Nothing was restored.</source>
        <translation>Nichts wurde eingespielt.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Opening the records…</source>
        <translation>Datenbank wird geöffnet…</translation>
    </message>
    <message>
        <source>Replace the records with %1?</source>
        <translation>Datenbank durch %1 ersetzen?</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Einspielen</translation>
    </message>
    <message>
        <source>Restoring the backup…</source>
        <translation>Sicherung wird eingespielt…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Gespeichert: %1</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>Second folder for backups</source>
        <translation>Zweiter Sicherungsordner</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Das hat nicht funktioniert.</translation>
    </message>
    <message>
        <source>The backup is restored.</source>
        <translation>Die Sicherung ist eingespielt.</translation>
    </message>
    <message>
        <source>The patient is erased. Studies removed: %1.</source>
        <translation>Der Patient ist gelöscht. Entfernte Untersuchungen: %1.</translation>
    </message>
    <message>
        <source>The patient, their studies and their signed reports are removed for good. Check the name and the birth date first.</source>
        <translation>Der Patient, seine Untersuchungen und freigegebenen Berichte werden endgültig gelöscht. Prüfen Sie zuerst Name und Geburtsdatum.</translation>
    </message>
    <message>
        <source>The present records are kept beside them. Close Mesor on other desks first.</source>
        <translation>Die jetzige Datenbank wird daneben aufbewahrt. Schließen Sie Mesor zuerst an den anderen Plätzen.</translation>
    </message>
    <message>
        <source>The records are damaged. Restore a backup.</source>
        <translation>Die Datenbank ist beschädigt. Spielen Sie eine Sicherung ein.</translation>
    </message>
    <message>
        <source>The records are sound.</source>
        <translation>Die Datenbank ist in Ordnung.</translation>
    </message>
    <message>
        <source>The records as they were are in %1</source>
        <translation>Die bisherige Datenbank liegt in %1</translation>
    </message>
    <message>
        <source>The records were not checked.</source>
        <translation>Die Datenbank wurde nicht geprüft.</translation>
    </message>
    <message>
        <source>The server wants its password. Mesor does not store it; ~/.pgpass can.</source>
        <translation>Der Server verlangt sein Passwort. Mesor speichert es nicht; ~/.pgpass kann das.</translation>
    </message>
    <message>
        <source>The two codes differ.</source>
        <translation>Die beiden Nummern sind verschieden.</translation>
    </message>
    <message>
        <source>To confirm, their &amp;code</source>
        <translation>&amp;Nummer zur Bestätigung</translation>
    </message>
    <message>
        <source>Today's backup is not complete.</source>
        <translation>Die heutige Sicherung ist unvollständig.</translation>
    </message>
    <message>
        <source>Type the patient's code to confirm.</source>
        <translation>Geben Sie zur Bestätigung die Patientennummer ein.</translation>
    </message>
    <message>
        <source>Where the records are</source>
        <translation>Ort der Datenbank</translation>
    </message>
</context>
<context>
    <name>mesor::app::Navigator</name>
    <message>
        <source>Amend</source>
        <translation>Nachtrag</translation>
    </message>
    <message>
        <source>Count the replayed value</source>
        <translation>Nachauswertung verwenden</translation>
    </message>
    <message>
        <source>Count the unit's value</source>
        <translation>Gerätewert verwenden</translation>
    </message>
    <message>
        <source>Exclude…</source>
        <translation>Ausschließen…</translation>
    </message>
    <message>
        <source>Include again</source>
        <translation>Wieder einbeziehen</translation>
    </message>
    <message>
        <source>Sign and next</source>
        <translation>Freigeben, weiter</translation>
    </message>
    <message>
        <source>That report is signed. This is the next study to review.</source>
        <translation>Der Bericht ist freigegeben. Dies ist die nächste zu befundende Untersuchung.</translation>
    </message>
    <message>
        <source>The patients could not be listed.</source>
        <translation>Die Patienten konnten nicht aufgelistet werden.</translation>
    </message>
    <message>
        <source>The worklist could not be read.</source>
        <translation>Die Arbeitsliste konnte nicht gelesen werden.</translation>
    </message>
</context>
<context>
    <name>mesor::app::OutboxController</name>
    <message numerus="yes">
        <source>%n signed report(s) were refused. The worklist says why, under Not delivered.</source>
        <translation><numerusform>%n freigegebener Bericht wurde abgelehnt. Den Grund nennt die Arbeitsliste unter „Nicht zugestellt“.</numerusform><numerusform>%n freigegebene Berichte wurden abgelehnt. Die Gründe nennt die Arbeitsliste unter „Nicht zugestellt“.</numerusform></translation>
    </message>
</context>
<context>
    <name>mesor::app::PatientController</name>
    <message>
        <source>Change the birth date</source>
        <translation>Geburtsdatum ändern</translation>
    </message>
    <message>
        <source>Change the birth date?</source>
        <translation>Geburtsdatum ändern?</translation>
    </message>
    <message>
        <source>Not saved. %1</source>
        <translation>Nicht gespeichert. %1</translation>
    </message>
    <message>
        <source>Perhaps the same person as %1.</source>
        <translation>Vielleicht dieselbe Person wie %1.</translation>
    </message>
    <message>
        <source>The patient could not be opened.</source>
        <translation>Der Patient konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>The patient's studies could not be listed.</source>
        <translation>Die Untersuchungen des Patienten konnten nicht aufgelistet werden.</translation>
    </message>
    <message>
        <source>Wearing a monitor since %1. Notes for that study go in its fitting.</source>
        <translation>Trägt seit %1 ein Gerät. Angaben zu dieser Untersuchung gehören in ihre Anlage.</translation>
    </message>
</context>
<context>
    <name>mesor::app::ReplayController</name>
    <message>
        <source>%1 could not be replayed.</source>
        <translation>%1 konnte nicht nachausgewertet werden.</translation>
    </message>
    <message>
        <source>A doctor chose it.</source>
        <translation>Er wurde ärztlich gewählt.</translation>
    </message>
    <message>
        <source>An earlier Mesor gave %1, which the study still uses.</source>
        <translation>Eine frühere Mesor-Version ergab %1; die Untersuchung verwendet weiter diesen Wert.</translation>
    </message>
    <message>
        <source>Choose the value of reading %1</source>
        <translation>Wert von Messung %1 wählen</translation>
    </message>
    <message>
        <source>One measurement from a file. It is not stored.</source>
        <translation>Eine Messung aus einer Datei. Sie wird nicht gespeichert.</translation>
    </message>
    <message>
        <source>Reading %1 of %2, %3</source>
        <translation>Messung %1 von %2, %3</translation>
    </message>
    <message>
        <source>Replayed: every value is as it was.</source>
        <translation>Nachausgewertet: Alle Werte sind unverändert.</translation>
    </message>
    <message>
        <source>Replayed: the study now uses the new values.</source>
        <translation>Nachausgewertet: Die Untersuchung verwendet jetzt die neuen Werte.</translation>
    </message>
    <message>
        <source>Replaying the signals…</source>
        <translation>Signale werden nachausgewertet…</translation>
    </message>
    <message>
        <source>The reading could not be replayed.</source>
        <translation>Die Messung konnte nicht nachausgewertet werden.</translation>
    </message>
    <message>
        <source>The replayed value counts.</source>
        <translation>Der nachausgewertete Wert gilt.</translation>
    </message>
    <message>
        <source>The study was not replayed again.</source>
        <translation>Die Untersuchung wurde nicht erneut nachausgewertet.</translation>
    </message>
    <message>
        <source>The study's other signals are still on their way.</source>
        <translation>Die übrigen Signale der Untersuchung werden noch ausgelesen.</translation>
    </message>
    <message>
        <source>The unit's value counts.</source>
        <translation>Der Gerätewert gilt.</translation>
    </message>
    <message>
        <source>This reading came without signals, so there is nothing to replay.</source>
        <translation>Diese Messung kam ohne Signale; es gibt nichts nachauszuwerten.</translation>
    </message>
    <message>
        <source>This reading's signals have not come from the unit yet.</source>
        <translation>Die Signale dieser Messung sind noch nicht ausgelesen.</translation>
    </message>
</context>
<context>
    <name>mesor::app::SessionController</name>
    <message>
        <source>Locked after %1 min without input.</source>
        <translation>Nach %1 min ohne Eingabe gesperrt.</translation>
    </message>
</context>
<context>
    <name>mesor::app::SignalFetcher</name>
    <message>
        <source>Paused.</source>
        <translation>Angehalten.</translation>
    </message>
</context>
<context>
    <name>mesor::app::StudyController</name>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>All other changes are joined. Whichever you choose, their version stays in the study's history.</source>
        <translation>Alle übrigen Änderungen werden zusammengeführt. Die andere Fassung bleibt in jedem Fall in der Historie.</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Discard my change</source>
        <translation>Änderung verwerfen</translation>
    </message>
    <message>
        <source>Drop it and close the study</source>
        <translation>Verwerfen und schließen</translation>
    </message>
    <message>
        <source>Keep it on the screen</source>
        <translation>Weiter anzeigen</translation>
    </message>
    <message>
        <source>Keep mine</source>
        <translation>Meine behalten</translation>
    </message>
    <message>
        <source>Keep theirs</source>
        <translation>Die andere behalten</translation>
    </message>
    <message>
        <source>Someone else changed this study too. Their changes are now shown with yours.</source>
        <translation>Auch jemand anderes hat diese Untersuchung geändert. Diese Änderungen werden jetzt mit Ihren angezeigt.</translation>
    </message>
    <message>
        <source>Someone else has changed the same thing in this study since you opened it.</source>
        <translation>Jemand anderes hat seit dem Öffnen dasselbe in dieser Untersuchung geändert.</translation>
    </message>
    <message>
        <source>Something on this screen is not saved.</source>
        <translation>Etwas auf dieser Seite ist nicht gespeichert.</translation>
    </message>
    <message>
        <source>Start an amendment</source>
        <translation>Nachtrag beginnen</translation>
    </message>
    <message>
        <source>Stay here</source>
        <translation>Hier bleiben</translation>
    </message>
    <message>
        <source>The signed report is kept. Your change sends the study back to review, as amendment %1.</source>
        <translation>Der freigegebene Bericht bleibt erhalten. Ihre Änderung schickt die Untersuchung als Nachtrag %1 zurück in die Befundung.</translation>
    </message>
    <message>
        <source>The signed report stands. Edit &gt; Redo brings your change back.</source>
        <translation>Der freigegebene Bericht gilt. Bearbeiten &gt; Wiederholen holt Ihre Änderung zurück.</translation>
    </message>
    <message>
        <source>The study could not be opened.</source>
        <translation>Die Untersuchung konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>The study was not changed.</source>
        <translation>Die Untersuchung wurde nicht geändert.</translation>
    </message>
    <message>
        <source>This report is signed.</source>
        <translation>Dieser Bericht ist freigegeben.</translation>
    </message>
    <message>
        <source>This study has been removed or erased at another desk.</source>
        <translation>Diese Untersuchung wurde an einem anderen Platz entfernt oder gelöscht.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>Rückgängig: %1</translation>
    </message>
    <message>
        <source>Your change cannot be saved.</source>
        <translation>Ihre Änderung kann nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>Your change is on the screen, but it is not saved yet.</source>
        <translation>Ihre Änderung wird angezeigt, ist aber noch nicht gespeichert.</translation>
    </message>
</context>
<context>
    <name>mesor::app::TakeBackController</name>
    <message>
        <source>Another unit has been plugged in. Check whose study it holds.</source>
        <translation>Ein anderes Gerät wurde angeschlossen. Prüfen Sie, wessen Untersuchung es enthält.</translation>
    </message>
    <message>
        <source>Another unit is on its port now. Connect it again.</source>
        <translation>An seinem Anschluss hängt jetzt ein anderes Gerät. Verbinden Sie es erneut.</translation>
    </message>
    <message>
        <source>Chosen because their page was open. The unit does not say whose study it holds.</source>
        <translation>Gewählt, weil die Akte geöffnet war. Das Gerät nennt nicht, wessen Untersuchung es enthält.</translation>
    </message>
    <message>
        <source>Connect a unit first.</source>
        <translation>Verbinden Sie zuerst ein Gerät.</translation>
    </message>
    <message>
        <source>Do without them</source>
        <translation>Verzichten</translation>
    </message>
    <message>
        <source>Do without this study's signals?</source>
        <translation>Auf die Signale dieser Untersuchung verzichten?</translation>
    </message>
    <message>
        <source>End it and store</source>
        <translation>Beenden und speichern</translation>
    </message>
    <message>
        <source>I am sure</source>
        <translation>Ich bin sicher</translation>
    </message>
    <message>
        <source>Is this the study of %1?</source>
        <translation>Ist dies die Untersuchung von %1?</translation>
    </message>
    <message>
        <source>Just added.</source>
        <translation>Soeben hinzugefügt.</translation>
    </message>
    <message>
        <source>Mesor cannot check that the study belongs to %1.</source>
        <translation>Mesor kann nicht prüfen, ob die Untersuchung zu %1 gehört.</translation>
    </message>
    <message>
        <source>One of the two is probably a mistake.</source>
        <translation>Eine der beiden Zuordnungen ist vermutlich falsch.</translation>
    </message>
    <message>
        <source>Plug that unit in, choose its port, then Connect.</source>
        <translation>Dieses Gerät anschließen, Anschluss wählen, dann „Verbinden“.</translation>
    </message>
    <message>
        <source>Store it for this patient</source>
        <translation>Für diesen Patienten speichern</translation>
    </message>
    <message>
        <source>Storing its readings ends the study.</source>
        <translation>Das Speichern der Messungen beendet die Untersuchung.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Das hat nicht funktioniert.</translation>
    </message>
    <message>
        <source>The readings are stored.</source>
        <translation>Die Messungen sind gespeichert.</translation>
    </message>
    <message>
        <source>The same readings are already filed under another patient.</source>
        <translation>Dieselben Messungen sind bereits bei einem anderen Patienten abgelegt.</translation>
    </message>
    <message>
        <source>The study is stored, but the unit was not cleared.</source>
        <translation>Die Untersuchung ist gespeichert, aber das Gerät wurde nicht geleert.</translation>
    </message>
    <message>
        <source>The study keeps the unit's own values, and none of its readings can be replayed. Use this for a unit that is lost or broken.</source>
        <translation>Die Untersuchung behält die Gerätewerte, und keine Messung kann nachausgewertet werden. Gedacht für ein verlorenes oder defektes Gerät.</translation>
    </message>
    <message>
        <source>The study was not stored.</source>
        <translation>Die Untersuchung wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>The unit could not be looked up.</source>
        <translation>Das Gerät konnte nicht nachgeschlagen werden.</translation>
    </message>
    <message>
        <source>The unit is still recording.</source>
        <translation>Das Gerät zeichnet noch auf.</translation>
    </message>
    <message>
        <source>The unit was fitted to this patient.</source>
        <translation>Das Gerät wurde diesem Patienten angelegt.</translation>
    </message>
    <message>
        <source>These readings were already stored.</source>
        <translation>Diese Messungen waren bereits gespeichert.</translation>
    </message>
    <message>
        <source>This unit holds no readings.</source>
        <translation>Dieses Gerät enthält keine Messungen.</translation>
    </message>
    <message>
        <source>This unit was fitted with other records, or its fitting was cancelled.</source>
        <translation>Dieses Gerät wurde mit einer anderen Datenbank angelegt, oder seine Anlage wurde storniert.</translation>
    </message>
    <message>
        <source>This unit's readings were already stored.</source>
        <translation>Die Messungen dieses Geräts waren bereits gespeichert.</translation>
    </message>
    <message>
        <source>Unit %1 is cleared, and ready for the next patient.</source>
        <translation>Gerät %1 ist geleert und bereit für den nächsten Patienten.</translation>
    </message>
</context>
<context>
    <name>mesor::app::UnitFinder</name>
    <message>
        <source>Choose a port from the list, or type its path.</source>
        <translation>Wählen Sie einen Anschluss aus der Liste oder geben Sie seinen Pfad ein.</translation>
    </message>
    <message>
        <source>The unit on this port is still sending its signals. Use another port, or pause that unit under Take back.</source>
        <translation>Das Gerät an diesem Anschluss sendet noch Signale. Verwenden Sie einen anderen Anschluss oder halten Sie es unter „Gerät auslesen“ an.</translation>
    </message>
</context>
<context>
    <name>mesor::app::UnitsController</name>
    <message>
        <source>Another unit answers on that port: %1.</source>
        <translation>An diesem Anschluss antwortet ein anderes Gerät: %1.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Connect a unit</source>
        <translation>Gerät verbinden</translation>
    </message>
    <message>
        <source>Fit it</source>
        <translation>Anlegen</translation>
    </message>
    <message>
        <source>It holds a study that is not stored yet.</source>
        <translation>Es enthält eine noch nicht gespeicherte Untersuchung.</translation>
    </message>
    <message>
        <source>It is ready for a patient.</source>
        <translation>Es ist bereit für einen Patienten.</translation>
    </message>
    <message>
        <source>It keeps its history, and is no longer marked. Whoever fits it is warned.</source>
        <translation>Es behält seine Historie und wird nicht mehr markiert. Wer es anlegt, wird gewarnt.</translation>
    </message>
    <message>
        <source>Plugged in: %1.</source>
        <translation>Angeschlossen: %1.</translation>
    </message>
    <message>
        <source>Retire it</source>
        <translation>Ausmustern</translation>
    </message>
    <message>
        <source>Retire this unit?</source>
        <translation>Dieses Gerät ausmustern?</translation>
    </message>
    <message>
        <source>Save the link log</source>
        <translation>Verbindungsprotokoll speichern</translation>
    </message>
    <message>
        <source>Show it</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Take it back</source>
        <translation>Auslesen</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Text (*.txt)</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Das hat nicht funktioniert.</translation>
    </message>
    <message>
        <source>The log was not saved.</source>
        <translation>Das Protokoll wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>The unit cannot be checked.</source>
        <translation>Das Gerät kann nicht geprüft werden.</translation>
    </message>
    <message>
        <source>The unit could not be looked up.</source>
        <translation>Das Gerät konnte nicht nachgeschlagen werden.</translation>
    </message>
    <message>
        <source>The unit is still sending its signals.</source>
        <translation>Das Gerät sendet noch Signale.</translation>
    </message>
    <message>
        <source>The unit's history could not be read.</source>
        <translation>Die Historie des Geräts konnte nicht gelesen werden.</translation>
    </message>
    <message>
        <source>The units could not be listed.</source>
        <translation>Die Geräte konnten nicht aufgelistet werden.</translation>
    </message>
    <message>
        <source>Unit %1 is left out.</source>
        <translation>Gerät %1 wird ausgelassen.</translation>
    </message>
</context>
<context>
    <name>mesor::app::Workstation</name>
    <message>
        <source>A patient's file belongs in your own records.</source>
        <translation>Die Datei eines Patienten gehört in Ihre eigene Datenbank.</translation>
    </message>
    <message>
        <source>All of unit %1's study is stored. It can be cleared, under Take back.</source>
        <translation>Die Untersuchung von Gerät %1 ist vollständig gespeichert. Es kann unter „Gerät auslesen“ geleert werden.</translation>
    </message>
    <message>
        <source>Change the verdict</source>
        <translation>Beurteilung ändern</translation>
    </message>
    <message>
        <source>Choose the span</source>
        <translation>Zeitraum wählen</translation>
    </message>
    <message>
        <source>Leave the demo and import</source>
        <translation>Demo verlassen und importieren</translation>
    </message>
    <message>
        <source>Open or import</source>
        <translation>Öffnen oder importieren</translation>
    </message>
    <message>
        <source>Set the date</source>
        <translation>Datum setzen</translation>
    </message>
    <message>
        <source>Shift the clock</source>
        <translation>Uhrzeit verschieben</translation>
    </message>
    <message>
        <source>Simulating a day on a virtual cuff unit…</source>
        <translation>Ein Tag wird auf einem virtuellen Gerät simuliert…</translation>
    </message>
    <message>
        <source>Studies and measurements (%1);;All files (*)</source>
        <translation>Untersuchungen und Messungen (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Das hat nicht funktioniert.</translation>
    </message>
    <message>
        <source>The demo could not be started.</source>
        <translation>Die Demo konnte nicht gestartet werden.</translation>
    </message>
    <message>
        <source>The demo records are open.</source>
        <translation>Die Demo-Datenbank ist geöffnet.</translation>
    </message>
    <message>
        <source>The practice system's request could not be opened.</source>
        <translation>Die Anforderung des Praxissystems konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>The records could not be opened.</source>
        <translation>Die Datenbank konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>The request's birth date lacks its day or month, so it was left out.</source>
        <translation>Dem Geburtsdatum der Anforderung fehlt Tag oder Monat. Es wurde daher weggelassen.</translation>
    </message>
    <message>
        <source>The signals of unit %1 have stopped coming. %2</source>
        <translation>Von Gerät %1 kommen keine Signale mehr. %2</translation>
    </message>
    <message>
        <source>The study is removed.</source>
        <translation>Die Untersuchung ist entfernt.</translation>
    </message>
    <message>
        <source>The two records are one patient now.</source>
        <translation>Die beiden Akten sind jetzt ein Patient.</translation>
    </message>
</context>
<context>
    <name>mesor::ui::AnalysisDialog</name>
    <message>
        <source>&amp;Harmonics</source>
        <translation>&amp;Harmonische</translation>
    </message>
    <message>
        <source>&amp;New set…</source>
        <translation>&amp;Neuer Satz…</translation>
    </message>
    <message>
        <source>&amp;Values</source>
        <translation>&amp;Werte</translation>
    </message>
    <message>
        <source>A child gets the children's limits, whatever is chosen above.</source>
        <translation>Für ein Kind gelten unabhängig von dieser Wahl die Kindergrenzwerte.</translation>
    </message>
    <message>
        <source>A&amp;lert levels…</source>
        <translation>Wa&amp;rnschwellen…</translation>
    </message>
    <message>
        <source>Always Mesor's, replayed from the signals</source>
        <translation>Immer die aus den Signalen nachausgewerteten</translation>
    </message>
    <message>
        <source>Always the unit's own</source>
        <translation>Immer die Gerätewerte</translation>
    </message>
    <message>
        <source>Analysis of this study</source>
        <translation>Auswertung dieser Untersuchung</translation>
    </message>
    <message>
        <source>Average &amp;repeats within 20 minutes into one point</source>
        <translation>Wiederholungen binnen 20 Minuten zu einem &amp;Punkt mitteln</translation>
    </message>
    <message>
        <source>By sex and age: %1</source>
        <translation>Nach Geschlecht und Alter: %1</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Auffälligkeiten</translation>
    </message>
    <message>
        <source>From &amp;earlier studies</source>
        <translation>Aus &amp;Voruntersuchungen</translation>
    </message>
    <message>
        <source>From a f&amp;ile…</source>
        <translation>&amp;Aus Datei…</translation>
    </message>
    <message>
        <source>Healthy adults (built in)</source>
        <translation>Gesunde Erwachsene (integriert)</translation>
    </message>
    <message>
        <source>Healthy children (built in)</source>
        <translation>Gesunde Kinder (integriert)</translation>
    </message>
    <message>
        <source>Judge this 16- or 17-year-old as an &amp;adult</source>
        <translation>&amp;Mit 16 oder 17 Jahren als erwachsen beurteilen</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzwerte</translation>
    </message>
    <message>
        <source>Normal band</source>
        <translation>Normbereich</translation>
    </message>
    <message>
        <source>Replayed where that is proven, else the unit's</source>
        <translation>Nachausgewertet, wo belegt, sonst Gerätewerte</translation>
    </message>
    <message>
        <source>These levels are for this study alone.</source>
        <translation>Diese Schwellen gelten nur für diese Untersuchung.</translation>
    </message>
    <message>
        <source>Use the &amp;fixed windows 09:00–21:00 and 01:00–06:00</source>
        <translation>&amp;Feste Zeitfenster 09:00–21:00 und 01:00–06:00</translation>
    </message>
</context>
<context>
    <name>mesor::ui::BenchScreen</name>
    <message>
        <source>A profile changes which values count, so a doctor keeps it.</source>
        <translation>Ein Profil ändert, welche Werte gelten; es wird daher ärztlich gespeichert.</translation>
    </message>
    <message>
        <source>By person</source>
        <translation>Nach Person</translation>
    </message>
    <message>
        <source>Check a cuff model</source>
        <translation>Manschettenmodell prüfen</translation>
    </message>
    <message>
        <source>Choose what to check</source>
        <translation>Wählen Sie, was geprüft wird</translation>
    </message>
    <message>
        <source>Diastolic errors</source>
        <translation>Diastolische Fehler</translation>
    </message>
    <message>
        <source>Errors by person</source>
        <translation>Fehler nach Person</translation>
    </message>
    <message>
        <source>Errors of all readings</source>
        <translation>Fehler aller Messungen</translation>
    </message>
    <message>
        <source>Fit a profile</source>
        <translation>Profil berechnen</translation>
    </message>
    <message>
        <source>How far replay lies from reference readings</source>
        <translation>Abstand der Nachauswertung zur Referenz</translation>
    </message>
    <message>
        <source>Keep the profile…</source>
        <translation>Profil speichern…</translation>
    </message>
    <message>
        <source>None. Without a profile, a unit's own values count in place of oscillometric replay.</source>
        <translation>Keine. Ohne Profil gelten die Gerätewerte statt der oszillometrischen Nachauswertung.</translation>
    </message>
    <message>
        <source>Profiles in the records</source>
        <translation>Gespeicherte Profile</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Entfernen…</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Als PDF…</translation>
    </message>
    <message>
        <source>Systolic errors</source>
        <translation>Systolische Fehler</translation>
    </message>
    <message>
        <source>Use a folder of recordings with a reference.csv, or the stored studies of one model against that unit's own values.</source>
        <translation>Verwenden Sie einen Ordner mit Aufzeichnungen und reference.csv oder die gespeicherten Untersuchungen eines Modells im Vergleich zu dessen Gerätewerten.</translation>
    </message>
    <message>
        <source>Use a folder…</source>
        <translation>Aus Ordner…</translation>
    </message>
    <message>
        <source>Use stored studies…</source>
        <translation>Aus Untersuchungen…</translation>
    </message>
</context>
<context>
    <name>mesor::ui::ClinicDialog</name>
    <message>
        <source>&amp;Address</source>
        <translation>&amp;Adresse</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>&amp;Wählen…</translation>
    </message>
    <message>
        <source>&amp;Limits for new studies</source>
        <translation>&amp;Grenzwerte neuer Untersuchungen</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>&amp;Paper</source>
        <translation>&amp;Papier</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>As the screen</source>
        <translation>Wie der Bildschirm</translation>
    </message>
    <message>
        <source>L&amp;ength of reports</source>
        <translation>&amp;Umfang der Berichte</translation>
    </message>
    <message>
        <source>Lan&amp;guage of reports</source>
        <translation>&amp;Sprache der Berichte</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Letter</translation>
    </message>
    <message>
        <source>Letterhead and reports</source>
        <translation>Briefkopf und Berichte</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
</context>
<context>
    <name>mesor::ui::ClinicScreen</name>
    <message>
        <source>Clinic</source>
        <translation>Praxis</translation>
    </message>
    <message>
        <source>Settings, people and the records</source>
        <translation>Einstellungen, Personen und Datenbank</translation>
    </message>
</context>
<context>
    <name>mesor::ui::ColumnsDialog</name>
    <message>
        <source>&amp;Dates</source>
        <translation>&amp;Datumsformat</translation>
    </message>
    <message>
        <source>&amp;Encoding, if not Unicode</source>
        <translation>&amp;Kodierung, falls nicht Unicode</translation>
    </message>
    <message>
        <source>(ignore)</source>
        <translation>(ignorieren)</translation>
    </message>
    <message>
        <source>AM or PM</source>
        <translation>AM oder PM</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>As the file shows</source>
        <translation>Wie in der Datei erkennbar</translation>
    </message>
    <message>
        <source>As the headings show</source>
        <translation>Wie in den Überschriften</translation>
    </message>
    <message>
        <source>Asleep</source>
        <translation>Schlaf</translation>
    </message>
    <message>
        <source>Augmentation</source>
        <translation>Augmentation</translation>
    </message>
    <message>
        <source>Augmentation at pulse 75</source>
        <translation>Augmentation bei Puls 75</translation>
    </message>
    <message>
        <source>Awake</source>
        <translation>Wach</translation>
    </message>
    <message>
        <source>Birth date</source>
        <translation>Geburtsdatum</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Mitteleuropäisch</translation>
    </message>
    <message>
        <source>Central diastolic</source>
        <translation>Zentral diastolisch</translation>
    </message>
    <message>
        <source>Central systolic</source>
        <translation>Zentral systolisch</translation>
    </message>
    <message>
        <source>Chinese, simplified</source>
        <translation>Chinesisch, vereinfacht</translation>
    </message>
    <message>
        <source>Chinese, traditional</source>
        <translation>Chinesisch, traditionell</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Kyrillisch</translation>
    </message>
    <message>
        <source>Cyrillic (DOS)</source>
        <translation>Kyrillisch (DOS)</translation>
    </message>
    <message>
        <source>Cyrillic (KOI8)</source>
        <translation>Kyrillisch (KOI8)</translation>
    </message>
    <message>
        <source>DOS</source>
        <translation>DOS</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>Datum und Uhrzeit</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Tag zuerst</translation>
    </message>
    <message>
        <source>Diastolic</source>
        <translation>Diastolisch</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Family name</source>
        <translation>Nachname</translation>
    </message>
    <message>
        <source>Given name</source>
        <translation>Vorname</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Griechisch</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Hold of the augmentation</source>
        <translation>Haltedruck der Augmentation</translation>
    </message>
    <message>
        <source>How to read this file</source>
        <translation>Wie diese Datei zu lesen ist</translation>
    </message>
    <message>
        <source>Irregular beat</source>
        <translation>Unregelmäßiger Puls</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japanisch</translation>
    </message>
    <message>
        <source>Mean pressure</source>
        <translation>Mitteldruck</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Minute</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Monat zuerst</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>Bewegung</translation>
    </message>
    <message>
        <source>Patient code</source>
        <translation>Patientennummer</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Pulse-wave velocity</source>
        <translation>Pulswellengeschwindigkeit</translation>
    </message>
    <message>
        <source>Read the file</source>
        <translation>Datei lesen</translation>
    </message>
    <message>
        <source>Reason for exclusion</source>
        <translation>Ausschlussgrund</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Wiederholungen</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Geschlecht</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Site of the augmentation</source>
        <translation>Messort der Augmentation</translation>
    </message>
    <message>
        <source>Start not known</source>
        <translation>Beginn unbekannt</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Untersuchung</translation>
    </message>
    <message>
        <source>Symptom</source>
        <translation>Symptom</translation>
    </message>
    <message>
        <source>Systolic</source>
        <translation>Systolisch</translation>
    </message>
    <message>
        <source>Systolic/diastolic</source>
        <translation>Systolisch/diastolisch</translation>
    </message>
    <message>
        <source>The patient's time &amp;zone</source>
        <translation>&amp;Zeitzone des Patienten</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>Time zone not known</source>
        <translation>Zeitzone unbekannt</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Türkisch</translation>
    </message>
    <message>
        <source>Valid (yes or no)</source>
        <translation>Gültig (ja oder nein)</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>Westeuropäisch</translation>
    </message>
    <message>
        <source>What the column %1 holds</source>
        <translation>Inhalt der Spalte %1</translation>
    </message>
    <message>
        <source>Whole name</source>
        <translation>Ganzer Name</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Jahr</translation>
    </message>
    <message>
        <source>Your choice of columns is remembered for files with the same headings.</source>
        <translation>Ihre Spaltenwahl wird für Dateien mit denselben Überschriften gemerkt.</translation>
    </message>
</context>
<context>
    <name>mesor::ui::CommentPane</name>
    <message>
        <source>Another verdict</source>
        <translation>Anders beurteilen</translation>
    </message>
    <message>
        <source>Change your verdict</source>
        <translation>Beurteilung ändern</translation>
    </message>
    <message>
        <source>Confirm the comment and verdict</source>
        <translation>Kommentar und Beurteilung bestätigen</translation>
    </message>
    <message>
        <source>Edit the comment</source>
        <translation>Kommentar bearbeiten</translation>
    </message>
    <message>
        <source>Hide Mesor's text</source>
        <translation>Mesors Text ausblenden</translation>
    </message>
    <message>
        <source>It still holds</source>
        <translation>Gilt weiterhin</translation>
    </message>
    <message>
        <source>Leaves out Mesor's sentences on the verdict and the means. The headline, findings and cautions stay.</source>
        <translation>Lässt Mesors Sätze zu Beurteilung und Mittelwerten weg. Überschrift, Auffälligkeiten und Hinweise bleiben.</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>Bausteine</translation>
    </message>
    <message>
        <source>Printed under Mesor's text, which stays current.</source>
        <translation>Steht unter Mesors Text, der aktuell bleibt.</translation>
    </message>
    <message>
        <source>Show Mesor's text</source>
        <translation>Mesors Text anzeigen</translation>
    </message>
    <message>
        <source>Your comment</source>
        <translation>Ihr Kommentar</translation>
    </message>
</context>
<context>
    <name>mesor::ui::CommentsEditor</name>
    <message>
        <source>%1 (came with the reading)</source>
        <translation>%1 (kam mit der Messung)</translation>
    </message>
    <message>
        <source>%1 comes more than once in this study. Check the day.</source>
        <translation>%1 kommt in dieser Untersuchung mehrmals vor. Prüfen Sie den Tag.</translation>
    </message>
    <message>
        <source>A comment's time lies outside the study. Check it.</source>
        <translation>Die Zeit eines Eintrags liegt außerhalb der Untersuchung. Bitte prüfen.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add a comment</source>
        <translation>Eintrag hinzufügen</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Change a comment</source>
        <translation>Eintrag ändern</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>Comments</source>
        <translation>Einträge</translation>
    </message>
    <message>
        <source>Kind of comment</source>
        <translation>Art des Eintrags</translation>
    </message>
    <message>
        <source>No comments yet.</source>
        <translation>Noch keine Einträge.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove a comment</source>
        <translation>Eintrag entfernen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Time of the comment</source>
        <translation>Zeit des Eintrags</translation>
    </message>
    <message>
        <source>What the patient did, took or felt</source>
        <translation>Tätigkeit, Einnahme oder Beschwerden</translation>
    </message>
</context>
<context>
    <name>mesor::ui::CuffDialog</name>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Print the record…</source>
        <translation>Protokoll drucken…</translation>
    </message>
    <message>
        <source>Simulated gauge: %1</source>
        <translation>Simuliertes Manometer: %1</translation>
    </message>
    <message>
        <source>Stop and empty the cuff</source>
        <translation>Stopp und entlüften</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>The gauge shows</source>
        <translation>Das Manometer zeigt</translation>
    </message>
    <message>
        <source>The steps of the check</source>
        <translation>Die Stufen der Prüfung</translation>
    </message>
    <message>
        <source>What the gauge shows, in mmHg</source>
        <translation>Anzeige des Manometers in mmHg</translation>
    </message>
</context>
<context>
    <name>mesor::ui::DayChart</name>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Chart of the study</source>
        <translation>Diagramm der Untersuchung</translation>
    </message>
    <message>
        <source>Fold onto 2&amp;4 h</source>
        <translation>Auf 2&amp;4 h</translation>
    </message>
    <message>
        <source>Left and right go through the readings, and with Shift select a range. Plus and minus zoom, and zero shows all.</source>
        <translation>Links und rechts gehen durch die Messungen, mit Umschalt wird ein Bereich gewählt. Plus und Minus zoomen, Null zeigt alles.</translation>
    </message>
    <message>
        <source>Move a sleep time</source>
        <translation>Schlafzeit verschieben</translation>
    </message>
    <message>
        <source>Show the whole study (0)</source>
        <translation>Ganze Untersuchung zeigen (0)</translation>
    </message>
    <message>
        <source>Shown</source>
        <translation>Markiert</translation>
    </message>
    <message>
        <source>Zoom in (+, or the wheel)</source>
        <translation>Vergrößern (+ oder Mausrad)</translation>
    </message>
    <message>
        <source>Zoom out (−, or the wheel)</source>
        <translation>Verkleinern (− oder Mausrad)</translation>
    </message>
</context>
<context>
    <name>mesor::ui::DestinationDialog</name>
    <message>
        <source>&amp;Address</source>
        <translation>A&amp;dresse</translation>
    </message>
    <message>
        <source>&amp;FHIR system</source>
        <translation>&amp;FHIR-System</translation>
    </message>
    <message>
        <source>&amp;HL7 authority (PID-3.4)</source>
        <translation>&amp;HL7-Vergabestelle (PID-3.4)</translation>
    </message>
    <message>
        <source>&amp;Send to</source>
        <translation>&amp;Ziel</translation>
    </message>
    <message>
        <source>&amp;Wait for an answer</source>
        <translation>&amp;Wartezeit auf Antwort</translation>
    </message>
    <message>
        <source>A FHIR server</source>
        <translation>FHIR-Server</translation>
    </message>
    <message>
        <source>A FHIR server's address begins with https:// or http://.</source>
        <translation>Die Adresse eines FHIR-Servers beginnt mit https:// oder http://.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Application (%1)</source>
        <translation>Anwendung (%1)</translation>
    </message>
    <message>
        <source>As a file of its own</source>
        <translation>Als eigene Datei</translation>
    </message>
    <message>
        <source>Bearer &amp;token</source>
        <translation>Bearer-&amp;Token</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Zeichensatz</translation>
    </message>
    <message>
        <source>Choose a certificate…</source>
        <translation>Zertifikat wählen…</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Delivery of reports</source>
        <translation>Berichtversand</translation>
    </message>
    <message>
        <source>Each report is sent when it is signed. The hospital's IT staff know what to enter here.</source>
        <translation>Jeder Bericht wird bei der Freigabe gesendet. Die IT der Klinik weiß, was hier einzutragen ist.</translation>
    </message>
    <message>
        <source>Facility (%1)</source>
        <translation>Einrichtung (%1)</translation>
    </message>
    <message>
        <source>Give the folder's whole path.</source>
        <translation>Geben Sie den vollständigen Pfad des Ordners an.</translation>
    </message>
    <message>
        <source>Give the receiver's host and port, as host:port.</source>
        <translation>Geben Sie Host und Port des Empfängers als Host:Port an.</translation>
    </message>
    <message>
        <source>HL7 into a folder</source>
        <translation>HL7 in einen Ordner</translation>
    </message>
    <message>
        <source>HL7 messages</source>
        <translation>HL7-Nachrichten</translation>
    </message>
    <message>
        <source>HL7 over MLLP</source>
        <translation>HL7 über MLLP</translation>
    </message>
    <message>
        <source>HL7 over MLLP with TLS</source>
        <translation>HL7 über MLLP mit TLS</translation>
    </message>
    <message>
        <source>Inside, as %1</source>
        <translation>Eingebettet, als %1</translation>
    </message>
    <message>
        <source>Its &amp;folder</source>
        <translation>&amp;Ordner dafür</translation>
    </message>
    <message>
        <source>Nowhere</source>
        <translation>Kein Versand</translation>
    </message>
    <message>
        <source>Only the chosen certificate</source>
        <translation>Nur dem gewählten Zertifikat</translation>
    </message>
    <message>
        <source>Patients' codes</source>
        <translation>Patientennummern</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Empfänger</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Absender</translation>
    </message>
    <message>
        <source>TLS trusts</source>
        <translation>TLS vertraut</translation>
    </message>
    <message>
        <source>The &amp;PDF</source>
        <translation>&amp;PDF</translation>
    </message>
    <message>
        <source>The folder's whole path</source>
        <translation>Vollständiger Pfad des Ordners</translation>
    </message>
    <message>
        <source>The receiver can be reached. No report was sent.</source>
        <translation>Der Empfänger ist erreichbar. Es wurde kein Bericht gesendet.</translation>
    </message>
    <message>
        <source>The receiver files a report by the patient's code, so the codes in Mesor must be the hospital's. These say who gives them out.</source>
        <translation>Der Empfänger legt Berichte nach der Patientennummer ab. Mesor muss daher die Nummern der Klinik verwenden. Hier steht, wer sie vergibt.</translation>
    </message>
    <message>
        <source>This computer's authorities</source>
        <translation>Den Zertifikaten dieses Rechners</translation>
    </message>
    <message>
        <source>Tr&amp;y the connection</source>
        <translation>&amp;Verbindung testen</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Version and characters</source>
        <translation>Version und Zeichensatz</translation>
    </message>
    <message>
        <source>host:port</source>
        <translation>Host:Port</translation>
    </message>
</context>
<context>
    <name>mesor::ui::DiaryEditor</name>
    <message>
        <source>Add a nap or sleep</source>
        <translation>Schlaf hinzufügen</translation>
    </message>
    <message>
        <source>Did not sleep</source>
        <translation>Nicht geschlafen</translation>
    </message>
    <message>
        <source>Edit the sleep diary</source>
        <translation>Schlafzeiten bearbeiten</translation>
    </message>
    <message>
        <source>Fell asleep</source>
        <translation>Eingeschlafen</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Not saved: a sleep needs both its times.</source>
        <translation>Nicht gespeichert: Ein Schlaf braucht Beginn und Ende.</translation>
    </message>
    <message>
        <source>Not saved: the sleep from %1 ends before it begins. Check the dates.</source>
        <translation>Nicht gespeichert: Der Schlaf ab %1 endet vor seinem Beginn. Prüfen Sie die Tage.</translation>
    </message>
    <message>
        <source>Not saved: the sleep from %1 lasts over 16 hours. Did you mean %2?</source>
        <translation>Nicht gespeichert: Der Schlaf ab %1 dauert über 16 Stunden. Meinten Sie %2?</translation>
    </message>
    <message>
        <source>Not saved: the sleep from %1 lasts over 20 hours. Check when it ended.</source>
        <translation>Nicht gespeichert: Der Schlaf ab %1 dauert über 20 Stunden. Prüfen Sie sein Ende.</translation>
    </message>
    <message>
        <source>Not saved: the sleep from %1 lies outside the study. Check the dates.</source>
        <translation>Nicht gespeichert: Der Schlaf ab %1 liegt außerhalb der Untersuchung. Prüfen Sie die Tage.</translation>
    </message>
    <message>
        <source>Note that there was no sleep</source>
        <translation>Vermerken, dass nicht geschlafen wurde</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>The patient did not sleep.</source>
        <translation>Der Patient hat nicht geschlafen.</translation>
    </message>
    <message>
        <source>These times are %1.</source>
        <translation>Zeiten: %1.</translation>
    </message>
    <message>
        <source>These times are right</source>
        <translation>Zeiten stimmen</translation>
    </message>
    <message>
        <source>Use the assumed times</source>
        <translation>Angenommene Zeiten</translation>
    </message>
    <message>
        <source>Woke</source>
        <translation>Aufgewacht</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>angenommen</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
</context>
<context>
    <name>mesor::ui::DiaryList</name>
    <message>
        <source>The whole diary is under All figures.</source>
        <translation>Das ganze Tagebuch steht unter „Alle Werte“.</translation>
    </message>
</context>
<context>
    <name>mesor::ui::DiaryTimeEdit</name>
    <message>
        <source>%1: the day</source>
        <translation>%1: der Tag</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation>Tag %1</translation>
    </message>
    <message>
        <source>Not saved: “%1” is not a time. Type it as 23:15, 2315 or 11:15 pm.</source>
        <translation>Nicht gespeichert: „%1“ ist keine Uhrzeit. Eingabe als 23:15 oder 2315.</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <translation>ddd d. MMM</translation>
    </message>
    <message>
        <source>hh:mm</source>
        <translation>hh:mm</translation>
    </message>
</context>
<context>
    <name>mesor::ui::ExportDialog</name>
    <message>
        <source>Leave &amp;identity out</source>
        <translation>&amp;Ohne Identität</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>That drops the code, name, birth date and all free text. Sex and age stay, and so do the times of single readings.</source>
        <translation>Nummer, Name, Geburtsdatum und alle Freitexte entfallen. Geschlecht, Alter und die Zeiten der Einzelmessungen bleiben.</translation>
    </message>
</context>
<context>
    <name>mesor::ui::FiguresPane</name>
    <message>
        <source>All figures</source>
        <translation>Alle Werte</translation>
    </message>
    <message>
        <source>Highest and lowest readings</source>
        <translation>Höchste und niedrigste Messwerte</translation>
    </message>
    <message>
        <source>Highest and lowest, on the judged days and the first</source>
        <translation>Extremwerte der beurteilten Tage und des ersten Tags</translation>
    </message>
    <message>
        <source>Histogram of the readings</source>
        <translation>Histogramm der Messwerte</translation>
    </message>
    <message>
        <source>Means and limits</source>
        <translation>Mittel- und Grenzwerte</translation>
    </message>
    <message>
        <source>Systolic against diastolic</source>
        <translation>Systolisch gegen diastolisch</translation>
    </message>
    <message>
        <source>The study</source>
        <translation>Die Untersuchung</translation>
    </message>
</context>
<context>
    <name>mesor::ui::FitScreen</name>
    <message>
        <source>1. Patient</source>
        <translation>1. Patient</translation>
    </message>
    <message>
        <source>2. Visit</source>
        <translation>2. Termin</translation>
    </message>
    <message>
        <source>3. Treatment</source>
        <translation>3. Therapie</translation>
    </message>
    <message>
        <source>4. Unit</source>
        <translation>4. Gerät</translation>
    </message>
    <message>
        <source>5. Schedule</source>
        <translation>5. Messplan</translation>
    </message>
    <message>
        <source>A child's limits need the height and sex.</source>
        <translation>Kindergrenzwerte brauchen Größe und Geschlecht.</translation>
    </message>
    <message>
        <source>Another maker's monitor, set up with its own program</source>
        <translation>Fremdgerät, mit eigener Software eingerichtet</translation>
    </message>
    <message>
        <source>Are these notes about %1?</source>
        <translation>Gelten diese Angaben für %1?</translation>
    </message>
    <message>
        <source>Cancel the fitting…</source>
        <translation>Anlage stornieren…</translation>
    </message>
    <message>
        <source>Choose the patient.</source>
        <translation>Wählen Sie den Patienten.</translation>
    </message>
    <message>
        <source>Clear the notes</source>
        <translation>Angaben leeren</translation>
    </message>
    <message>
        <source>Connect the unit.</source>
        <translation>Verbinden Sie das Gerät.</translation>
    </message>
    <message>
        <source>Fit a unit</source>
        <translation>Gerät anlegen</translation>
    </message>
    <message>
        <source>Is the medication for hypertension?</source>
        <translation>Ist die Medikation antihypertensiv?</translation>
    </message>
    <message>
        <source>Keep them</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>No order</source>
        <translation>Kein Auftrag</translation>
    </message>
    <message>
        <source>Note the fitting</source>
        <translation>Anlage vermerken</translation>
    </message>
    <message>
        <source>On the patient</source>
        <translation>Beim Patienten</translation>
    </message>
    <message>
        <source>Order %1</source>
        <translation>Auftrag %1</translation>
    </message>
    <message>
        <source>Print the patient's sheets</source>
        <translation>Patientenblätter drucken</translation>
    </message>
    <message>
        <source>Ready for %1.</source>
        <translation>Bereit für %1.</translation>
    </message>
    <message>
        <source>Start recording</source>
        <translation>Aufzeichnung starten</translation>
    </message>
    <message>
        <source>Take a test reading…</source>
        <translation>Probemessung…</translation>
    </message>
    <message>
        <source>The fitting</source>
        <translation>Die Anlage</translation>
    </message>
    <message>
        <source>The order that this fitting answers</source>
        <translation>Der Auftrag, für den das Gerät angelegt wird</translation>
    </message>
    <message>
        <source>The sheets have the instructions and a diary to fill in.</source>
        <translation>Die Blätter enthalten Anleitung und Tagebuch.</translation>
    </message>
    <message>
        <source>The unit has not been started, so these notes belong to no study yet.</source>
        <translation>Das Gerät ist nicht gestartet; diese Angaben gehören noch zu keiner Untersuchung.</translation>
    </message>
    <message>
        <source>The unit was not started.</source>
        <translation>Das Gerät wurde nicht gestartet.</translation>
    </message>
    <message>
        <source>The visit and the treatment were typed while %1 was chosen.</source>
        <translation>Termin und Therapie wurden eingegeben, als %1 gewählt war.</translation>
    </message>
    <message>
        <source>Use another unit if you can.</source>
        <translation>Verwenden Sie möglichst ein anderes Gerät.</translation>
    </message>
    <message>
        <source>Wearing a unit. Changes are saved as you leave each field.</source>
        <translation>Trägt ein Gerät. Änderungen werden beim Verlassen des Felds gespeichert.</translation>
    </message>
    <message>
        <source>What you note here goes into the study and its report.</source>
        <translation>Ihre Angaben gehen in Untersuchung und Bericht ein.</translation>
    </message>
</context>
<context>
    <name>mesor::ui::FollowUpScreen</name>
    <message>
        <source>Figures and their change</source>
        <translation>Werte und ihre Änderung</translation>
    </message>
    <message>
        <source>Follow-up</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Follow-up: how the studies compare</source>
        <translation>Verlauf: Untersuchungen im Vergleich</translation>
    </message>
    <message>
        <source>Medication at each study</source>
        <translation>Medikation je Untersuchung</translation>
    </message>
    <message>
        <source>Studies to compare</source>
        <translation>Zu vergleichende Untersuchungen</translation>
    </message>
    <message>
        <source>The studies' curves</source>
        <translation>Kurven der Untersuchungen</translation>
    </message>
</context>
<context>
    <name>mesor::ui::GlancePane</name>
    <message>
        <source>Last visit, %1: %2</source>
        <translation>Letzter Termin, %1: %2</translation>
    </message>
    <message>
        <source>none in %1</source>
        <translation>%1: kein Wert</translation>
    </message>
    <message>
        <source>was %1 (unsure)</source>
        <translation>zuvor %1 (unsicher)</translation>
    </message>
    <message>
        <source>was %1, %2</source>
        <translation>%2: %1</translation>
    </message>
</context>
<context>
    <name>mesor::ui::ImportDialog</name>
    <message>
        <source>%1 from “%2”</source>
        <translation>%1 aus „%2“</translation>
    </message>
    <message>
        <source>%1, %2 excluded</source>
        <translation>%1, %2 ausgeschlossen</translation>
    </message>
    <message>
        <source>%1, home readings</source>
        <translation>%1, Heimmessung</translation>
    </message>
    <message>
        <source>&amp;Columns and dates…</source>
        <translation>&amp;Spalten und Datum…</translation>
    </message>
    <message>
        <source>(left out)</source>
        <translation>(ausgelassen)</translation>
    </message>
    <message>
        <source>Chosen because their page is open.</source>
        <translation>Gewählt, weil die Akte geöffnet ist.</translation>
    </message>
    <message>
        <source>Chosen by the code in the file.</source>
        <translation>Nach der Nummer in der Datei gewählt.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>One patient for all</source>
        <translation>Ein Patient für alle</translation>
    </message>
    <message>
        <source>Or give each study its own code in the table. A study without a code is left out.</source>
        <translation>Oder geben Sie jeder Untersuchung in der Tabelle eine eigene Patientennummer. Ohne Nummer wird sie ausgelassen.</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Patient code</source>
        <translation>Patientennummer</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Messungen</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Aufgezeichnet</translation>
    </message>
    <message>
        <source>Studies in the file</source>
        <translation>Untersuchungen in der Datei</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Untersuchung</translation>
    </message>
    <message>
        <source>The file may name one of these. If so, choose them.</source>
        <translation>Die Datei meint vielleicht eine dieser Personen. Wenn ja, wählen Sie sie.</translation>
    </message>
    <message>
        <source>Whose study is it?</source>
        <translation>Zu wem gehört die Untersuchung?</translation>
    </message>
    <message>
        <source>⚑ The file says: %1</source>
        <translation>⚑ Die Datei nennt: %1</translation>
    </message>
    <message>
        <source>⚑ The file seems to be someone else's: %1</source>
        <translation>⚑ Die Datei scheint zu einer anderen Person zu gehören: %1</translation>
    </message>
</context>
<context>
    <name>mesor::ui::InboxCard</name>
    <message>
        <source>Answer and file…</source>
        <translation>Klären und ablegen…</translation>
    </message>
    <message>
        <source>Dismiss…</source>
        <translation>Verwerfen…</translation>
    </message>
    <message>
        <source>Files that wait in the inbox</source>
        <translation>Wartende Dateien im Eingang</translation>
    </message>
    <message>
        <source>Inbox</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Inbox: files that wait for an answer (%1)</source>
        <translation>Eingang: zu klärende Dateien (%1)</translation>
    </message>
</context>
<context>
    <name>mesor::ui::LayerSwitches</name>
    <message>
        <source>Augmentation</source>
        <translation>AIx</translation>
    </message>
    <message>
        <source>Central</source>
        <translation>Zentral</translation>
    </message>
    <message>
        <source>Daily rhythm (X)</source>
        <translation>Tagesrhythmus (X)</translation>
    </message>
    <message>
        <source>Diary and doses</source>
        <translation>Tagebuch</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzwerte</translation>
    </message>
    <message>
        <source>Normal band (M1–M2)</source>
        <translation>Normbereich (M1–M2)</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Messungen</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Trend</translation>
    </message>
</context>
<context>
    <name>mesor::ui::LimitsDialog</name>
    <message>
        <source>%1: elevated from</source>
        <translation>%1: erhöht ab</translation>
    </message>
    <message>
        <source>%1: high from</source>
        <translation>%1: zu hoch ab</translation>
    </message>
    <message>
        <source>24 hours</source>
        <translation>24 Stunden</translation>
    </message>
    <message>
        <source>Asleep</source>
        <translation>Schlafphase</translation>
    </message>
    <message>
        <source>Awake</source>
        <translation>Wachphase</translation>
    </message>
    <message>
        <source>Elevated from (optional)</source>
        <translation>Erhöht ab (optional)</translation>
    </message>
    <message>
        <source>Give a limit for each of the three periods.</source>
        <translation>Geben Sie für jeden der drei Zeiträume einen Grenzwert an.</translation>
    </message>
    <message>
        <source>Give the set a name.</source>
        <translation>Geben Sie dem Satz einen Namen.</translation>
    </message>
    <message>
        <source>High from</source>
        <translation>Zu hoch ab</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzwerte</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Name of the set</source>
        <translation>Name des Satzes</translation>
    </message>
    <message>
        <source>Office (optional)</source>
        <translation>Praxis (optional)</translation>
    </message>
    <message>
        <source>Office limit</source>
        <translation>Praxisgrenzwert</translation>
    </message>
    <message>
        <source>That is the name of a published guideline. Choose another.</source>
        <translation>So heißt eine veröffentlichte Leitlinie. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>The set becomes a choice for every study. Saving under the same name replaces it; studies that used it keep their limits.</source>
        <translation>Der Satz steht für jede Untersuchung zur Wahl. Speichern unter demselben Namen ersetzt ihn; bisherige Untersuchungen behalten ihre Grenzwerte.</translation>
    </message>
    <message>
        <source>These replace the guideline in all of this patient's studies. Leave them empty to use the guideline.</source>
        <translation>Sie ersetzen die Leitlinie in allen Untersuchungen dieses Patienten. Leer lassen, um die Leitlinie zu verwenden.</translation>
    </message>
    <message>
        <source>“Elevated” cannot begin above “high”.</source>
        <translation>„Erhöht“ kann nicht über „zu hoch“ beginnen.</translation>
    </message>
</context>
<context>
    <name>mesor::ui::ListDialog</name>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Nothing here.</source>
        <translation>Keine Einträge.</translation>
    </message>
</context>
<context>
    <name>mesor::ui::MainWindow</name>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>A file on this computer, or a server for several desks.</source>
        <translation>Eine Datei auf diesem Computer oder ein Server für mehrere Plätze.</translation>
    </message>
    <message>
        <source>A patient's data</source>
        <translation>Patientendaten</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>&amp;Wie das System</translation>
    </message>
    <message>
        <source>Demo records: everything here is simulated</source>
        <translation>Demo-Datenbank: Alles hier ist simuliert</translation>
    </message>
    <message>
        <source>Everything that is kept of one patient, in a new folder.</source>
        <translation>Alle Daten eines Patienten in einem neuen Ordner.</translation>
    </message>
    <message>
        <source>For the account that is signed in.</source>
        <translation>Für das angemeldete Konto.</translation>
    </message>
    <message>
        <source>From which levels a study is marked as very high, low or urgent.</source>
        <translation>Ab wann eine Untersuchung als sehr hoch, niedrig oder dringend markiert wird.</translation>
    </message>
    <message>
        <source>Go back to a saved copy. The present records are kept.</source>
        <translation>Zu einer Sicherung zurückkehren. Die jetzige Datenbank wird aufbewahrt.</translation>
    </message>
    <message>
        <source>How far a unit may be off or leak, and how often it is checked.</source>
        <translation>Zulässige Abweichung und Undichtheit eines Geräts und das Prüfintervall.</translation>
    </message>
    <message>
        <source>It is free software under the GNU General Public License, version 3 or later, and comes with no warranty.</source>
        <translation>Freie Software unter der GNU General Public License, Version 3 oder später, ohne jede Gewährleistung.</translation>
    </message>
    <message>
        <source>Keep a copy of each daily backup on another disk.</source>
        <translation>Jede Tagessicherung auf einen anderen Datenträger kopieren.</translation>
    </message>
    <message>
        <source>Look for damage in the readings, files and signed reports.</source>
        <translation>Messungen, Dateien und freigegebene Berichte auf Schäden prüfen.</translation>
    </message>
    <message>
        <source>Mesor</source>
        <translation>Mesor</translation>
    </message>
    <message>
        <source>Mesor %1: 24-hour blood pressure.</source>
        <translation>Mesor %1: Langzeit-Blutdruckmessung.</translation>
    </message>
    <message>
        <source>Mesor: demo with simulated data</source>
        <translation>Mesor: Demo mit simulierten Daten</translation>
    </message>
    <message>
        <source>Name, logo, paper, the length and language of reports, and the limits for new studies.</source>
        <translation>Name, Logo, Papier, Umfang und Sprache der Berichte, Grenzwerte neuer Untersuchungen.</translation>
    </message>
    <message>
        <source>Of the window, for you on this computer.</source>
        <translation>Die Sprache der Oberfläche, für Sie an diesem Computer.</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>Practise on a simulated patient and unit, in separate records.</source>
        <translation>Mit simuliertem Patienten und Gerät üben, in eigener Datenbank.</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Datenbank</translation>
    </message>
    <message>
        <source>Remove a patient and their studies for good.</source>
        <translation>Einen Patienten samt Untersuchungen endgültig löschen.</translation>
    </message>
    <message>
        <source>Save a checked copy of everything.</source>
        <translation>Eine geprüfte Kopie aller Daten speichern.</translation>
    </message>
    <message>
        <source>Send each signed report into the hospital's record.</source>
        <translation>Jeden freigegebenen Bericht an die Klinikakte senden.</translation>
    </message>
    <message>
        <source>Studies and reports</source>
        <translation>Untersuchungen und Berichte</translation>
    </message>
    <message>
        <source>Take in a hospital's orders, and what a monitor's own program exports.</source>
        <translation>Aufträge einer Klinik und Exporte aus dem Programm eines Messgeräts übernehmen.</translation>
    </message>
    <message>
        <source>The library of bands that the daily rhythm is compared with.</source>
        <translation>Die Normbereiche, mit denen der Tagesrhythmus verglichen wird.</translation>
    </message>
    <message>
        <source>The makers whose firmware may be put on a unit.</source>
        <translation>Die Hersteller, deren Firmware aufgespielt werden darf.</translation>
    </message>
    <message>
        <source>The version and the licence.</source>
        <translation>Version und Lizenz.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Who may sign in, in which role, and when the window locks.</source>
        <translation>Wer sich in welcher Rolle anmelden darf und wann das Fenster sperrt.</translation>
    </message>
    <message>
        <source>Who viewed, changed, signed or exported what.</source>
        <translation>Wer was angesehen, geändert, freigegeben oder exportiert hat.</translation>
    </message>
</context>
<context>
    <name>mesor::ui::ManualViewer</name>
    <message>
        <source>Mesor's manual</source>
        <translation>Mesor-Handbuch (englisch)</translation>
    </message>
    <message>
        <source>Pages of the manual</source>
        <translation>Seiten des Handbuchs</translation>
    </message>
    <message>
        <source>The manual</source>
        <translation>Das Handbuch</translation>
    </message>
</context>
<context>
    <name>mesor::ui::NoticeList</name>
    <message>
        <source>A doctor can set limits for the patient, or give a verdict below.</source>
        <translation>Ärztlich lassen sich Grenzwerte für den Patienten festlegen oder unten eine Beurteilung abgeben.</translation>
    </message>
    <message>
        <source>Cautions</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Choose the limits…</source>
        <translation>Grenzwerte wählen…</translation>
    </message>
    <message>
        <source>Choose the span…</source>
        <translation>Zeitraum wählen…</translation>
    </message>
    <message>
        <source>Choose whose values count…</source>
        <translation>Geltende Werte wählen…</translation>
    </message>
    <message>
        <source>Compare the details…</source>
        <translation>Angaben vergleichen…</translation>
    </message>
    <message>
        <source>Confirm the times</source>
        <translation>Zeiten bestätigen</translation>
    </message>
    <message>
        <source>Enter the diary…</source>
        <translation>Tagebuch eingeben…</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Auffälligkeiten</translation>
    </message>
    <message>
        <source>None besides the verdict.</source>
        <translation>Keine weiteren.</translation>
    </message>
    <message>
        <source>Patient's details…</source>
        <translation>Stammdaten…</translation>
    </message>
    <message>
        <source>Replay the signals</source>
        <translation>Nachauswerten</translation>
    </message>
    <message>
        <source>Set the date…</source>
        <translation>Datum setzen…</translation>
    </message>
    <message>
        <source>Shift the clock…</source>
        <translation>Uhrzeit verschieben…</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Show the readings behind: %1</source>
        <translation>Zugehörige Messungen zeigen: %1</translation>
    </message>
    <message>
        <source>Show the unit's progress</source>
        <translation>Fortschritt zeigen</translation>
    </message>
    <message>
        <source>The times are right</source>
        <translation>Zeiten stimmen</translation>
    </message>
    <message>
        <source>This report was signed before Mesor had findings and cautions.</source>
        <translation>Dieser Bericht wurde freigegeben, bevor Mesor Auffälligkeiten und Hinweise kannte.</translation>
    </message>
    <message>
        <source>To settle</source>
        <translation>Zu klären</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>%1 verwenden</translation>
    </message>
    <message>
        <source>Use the likely sleep times</source>
        <translation>Wahrscheinliche Schlafzeiten verwenden</translation>
    </message>
    <message>
        <source>no limits</source>
        <translation>keine Grenzwerte</translation>
    </message>
</context>
<context>
    <name>mesor::ui::OfferBar</name>
    <message>
        <source>Not now</source>
        <translation>Nicht jetzt</translation>
    </message>
</context>
<context>
    <name>mesor::ui::PatientForm</name>
    <message>
        <source>&amp;Born</source>
        <translation>&amp;Geboren</translation>
    </message>
    <message>
        <source>&amp;Given name</source>
        <translation>&amp;Vorname</translation>
    </message>
    <message>
        <source>&amp;Limits</source>
        <translation>Grenzwer&amp;te</translation>
    </message>
    <message>
        <source>&amp;Sex</source>
        <translation>Ges&amp;chlecht</translation>
    </message>
    <message>
        <source>Change own limits…</source>
        <translation>Eigene ändern…</translation>
    </message>
    <message>
        <source>Change the code</source>
        <translation>Nummer ändern</translation>
    </message>
    <message>
        <source>Change this patient's code from %1 to %2?</source>
        <translation>Patientennummer von %1 in %2 ändern?</translation>
    </message>
    <message>
        <source>Co&amp;de</source>
        <translation>&amp;Pat.-Nr.</translation>
    </message>
    <message>
        <source>Family &amp;name</source>
        <translation>&amp;Nachname</translation>
    </message>
    <message>
        <source>Not saved: “%1” is not a possible birth date.</source>
        <translation>Nicht gespeichert: „%1“ ist kein mögliches Geburtsdatum.</translation>
    </message>
    <message>
        <source>Set own limits…</source>
        <translation>Eigene festlegen…</translation>
    </message>
    <message>
        <source>Signed studies will need an amendment.</source>
        <translation>Freigegebene Untersuchungen brauchen dann einen Nachtrag.</translation>
    </message>
</context>
<context>
    <name>mesor::ui::PatientPicker</name>
    <message>
        <source>A new patient, who needs a code.</source>
        <translation>Ein neuer Patient; er braucht eine Nummer.</translation>
    </message>
    <message>
        <source>A new patient.</source>
        <translation>Ein neuer Patient.</translation>
    </message>
    <message>
        <source>Choose the patient, with a click or the arrow keys.</source>
        <translation>Wählen Sie den Patienten per Klick oder Pfeiltasten.</translation>
    </message>
    <message>
        <source>Chosen by the code, which they have in another case, or had before a merge.</source>
        <translation>Nach der Nummer gewählt, die anders geschrieben ist oder vor einer Zusammenführung galt.</translation>
    </message>
    <message>
        <source>Chosen by the code.</source>
        <translation>Nach der Nummer gewählt.</translation>
    </message>
    <message>
        <source>Chosen from the list.</source>
        <translation>Aus der Liste gewählt.</translation>
    </message>
    <message>
        <source>Name, code or birth date</source>
        <translation>Name, Nummer oder Geburtsdatum</translation>
    </message>
    <message>
        <source>New patient</source>
        <translation>Neuer Patient</translation>
    </message>
    <message>
        <source>Nobody was found.</source>
        <translation>Niemand gefunden.</translation>
    </message>
    <message>
        <source>Patients who match</source>
        <translation>Passende Patienten</translation>
    </message>
    <message>
        <source>Perhaps already in the records. If so, choose them above.</source>
        <translation>Vielleicht schon erfasst. Wenn ja, oben auswählen.</translation>
    </message>
    <message>
        <source>This patient has that code already. Choose them, or give another code.</source>
        <translation>Dieser Patient hat die Nummer bereits. Wählen Sie ihn oder eine andere Nummer.</translation>
    </message>
</context>
<context>
    <name>mesor::ui::PatientScreen</name>
    <message>
        <source>A study begins when a unit is fitted, or when a file is imported.</source>
        <translation>Eine Untersuchung beginnt mit dem Anlegen eines Geräts oder dem Import einer Datei.</translation>
    </message>
    <message>
        <source>Changes are saved as you leave each field.</source>
        <translation>Änderungen werden beim Verlassen des Felds gespeichert.</translation>
    </message>
    <message>
        <source>Choose a study to see its diary and notes.</source>
        <translation>Wählen Sie eine Untersuchung, um Tagebuch und Angaben zu sehen.</translation>
    </message>
    <message>
        <source>Compare and merge…</source>
        <translation>Vergleichen…</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Stammdaten</translation>
    </message>
    <message>
        <source>Diary</source>
        <translation>Tagebuch</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>New patient</source>
        <translation>Neuer Patient</translation>
    </message>
    <message>
        <source>No study yet.</source>
        <translation>Noch keine Untersuchung.</translation>
    </message>
    <message>
        <source>Open the fitting</source>
        <translation>Anlage öffnen</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Aufgezeichnet</translation>
    </message>
    <message>
        <source>Sleep</source>
        <translation>Schlaf</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Untersuchungen</translation>
    </message>
    <message>
        <source>Study of %1</source>
        <translation>Untersuchung: %1</translation>
    </message>
    <message>
        <source>This patient's studies</source>
        <translation>Untersuchungen dieses Patienten</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>Therapie</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Termin</translation>
    </message>
</context>
<context>
    <name>mesor::ui::PatientsScreen</name>
    <message>
        <source>Born</source>
        <translation>Geboren</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Pat.-Nr.</translation>
    </message>
    <message>
        <source>Latest study</source>
        <translation>Letzte Untersuchung</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>No patients yet.</source>
        <translation>Noch keine Patienten.</translation>
    </message>
    <message>
        <source>Nobody found.</source>
        <translation>Niemand gefunden.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>Patienten</translation>
    </message>
    <message>
        <source>Search by name, code or birth date</source>
        <translation>Name, Nummer oder Geburtsdatum</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Geschlecht</translation>
    </message>
    <message>
        <source>Showing the first %1. Search to find others.</source>
        <translation>Angezeigt werden die ersten %1. Weitere finden Sie über die Suche.</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Untersuchungen</translation>
    </message>
</context>
<context>
    <name>mesor::ui::PressureEdit</name>
    <message>
        <source>sys/dia</source>
        <translation>sys/dia</translation>
    </message>
    <message>
        <source>“%1” is not a possible pressure. Type systolic/diastolic in mmHg, such as 140/90.</source>
        <translation>„%1“ ist kein möglicher Blutdruck. Geben Sie systolisch/diastolisch in mmHg ein, etwa 140/90.</translation>
    </message>
</context>
<context>
    <name>mesor::ui::Rail</name>
    <message>
        <source>Clinic</source>
        <translation>Praxis</translation>
    </message>
    <message>
        <source>Every command (F10)</source>
        <translation>Alle Befehle (F10)</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Hilfe</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menü</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>Patienten</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Worklist</source>
        <translation>Arbeitsliste</translation>
    </message>
</context>
<context>
    <name>mesor::ui::ReadingsPane</name>
    <message numerus="yes">
        <source>%n reading(s) are selected.</source>
        <translation><numerusform>%n Messung ist ausgewählt.</numerusform><numerusform>%n Messungen sind ausgewählt.</numerusform></translation>
    </message>
    <message>
        <source>&amp;Include again</source>
        <translation>&amp;Wieder einbeziehen</translation>
    </message>
    <message>
        <source>Augmentation index %1 %</source>
        <translation>Augmentationsindex %1 %</translation>
    </message>
    <message>
        <source>Choose a reason, or type one</source>
        <translation>Grund wählen oder eingeben</translation>
    </message>
    <message>
        <source>Cuff slipped or taken off</source>
        <translation>Manschette verrutscht oder abgenommen</translation>
    </message>
    <message>
        <source>Dia</source>
        <translation>Dia</translation>
    </message>
    <message>
        <source>Does not fit its neighbours</source>
        <translation>Passt nicht zu den Nachbarwerten</translation>
    </message>
    <message numerus="yes">
        <source>E&amp;xclude %n reading(s)…</source>
        <translation><numerusform>%n Mess&amp;ung ausschließen…</numerusform><numerusform>%n a&amp;usschließen…</numerusform></translation>
    </message>
    <message>
        <source>E&amp;xclude…</source>
        <translation>A&amp;usschließen…</translation>
    </message>
    <message>
        <source>Exclude</source>
        <translation>Ausschließen</translation>
    </message>
    <message numerus="yes">
        <source>Exclude %n reading(s)</source>
        <translation><numerusform>%n Messung ausschließen</numerusform><numerusform>%n Messungen ausschließen</numerusform></translation>
    </message>
    <message>
        <source>Exclude reading %1</source>
        <translation>Messung %1 ausschließen</translation>
    </message>
    <message numerus="yes">
        <source>Include %n reading(s)</source>
        <translation><numerusform>%n Messung einbeziehen</numerusform><numerusform>%n Messungen einbeziehen</numerusform></translation>
    </message>
    <message>
        <source>Include reading %1</source>
        <translation>Messung %1 einbeziehen</translation>
    </message>
    <message>
        <source>Leave out reading %1</source>
        <translation>Messung %1 auslassen</translation>
    </message>
    <message>
        <source>Leave the selected readings out of all figures, or take them in again (Delete)</source>
        <translation>Gewählte Messungen aus allen Werten ausschließen oder wieder einbeziehen (Entf)</translation>
    </message>
    <message>
        <source>Mean pressure %1</source>
        <translation>Mitteldruck %1</translation>
    </message>
    <message>
        <source>Mean pressure %1 (calculated)</source>
        <translation>Mitteldruck %1 (berechnet)</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>Bewegung</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Re&amp;play</source>
        <translation>&amp;Signale</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Messungen</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Show the signals behind this reading (Enter)</source>
        <translation>Signale dieser Messung zeigen (Eingabe)</translation>
    </message>
    <message>
        <source>Sys</source>
        <translation>Sys</translation>
    </message>
    <message>
        <source>Take &amp;in</source>
        <translation>&amp;Einbeziehen</translation>
    </message>
    <message>
        <source>Test measurement at fitting</source>
        <translation>Probemessung beim Anlegen</translation>
    </message>
    <message>
        <source>The first is of %1, and the last of %2. Why should they be left out?</source>
        <translation>Erste Messung: %1, letzte: %2. Warum sollen sie ausgeschlossen werden?</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Why should %1 at %2 be left out?</source>
        <translation>Warum soll %1 (%2) ausgeschlossen werden?</translation>
    </message>
</context>
<context>
    <name>mesor::ui::ReplayScreen</name>
    <message>
        <source>&amp;Details</source>
        <translation>&amp;Details</translation>
    </message>
    <message>
        <source>&amp;Result</source>
        <translation>&amp;Ergebnis</translation>
    </message>
    <message>
        <source>Augmentation index</source>
        <translation>Augmentationsindex</translation>
    </message>
    <message>
        <source>Changes this view only. The study always uses all three.</source>
        <translation>Ändert nur diese Ansicht. Die Untersuchung verwendet immer alle drei.</translation>
    </message>
    <message>
        <source>Details of the measurement</source>
        <translation>Details der Messung</translation>
    </message>
    <message>
        <source>Each method's result</source>
        <translation>Ergebnis jeder Methode</translation>
    </message>
    <message>
        <source>Each recogniser's result, every sound and pulse, the limits and the derivative</source>
        <translation>Ergebnis jedes Erkenners, alle Töne und Pulse, die Grenzen und die Ableitung</translation>
    </message>
    <message>
        <source>Recogniser to show</source>
        <translation>Angezeigter Erkenner</translation>
    </message>
    <message>
        <source>Repeats &amp;side by side</source>
        <translation>&amp;Wiederholungen nebeneinander</translation>
    </message>
    <message>
        <source>Replayed</source>
        <translation>Nachausgewertet</translation>
    </message>
    <message>
        <source>Signals of the measurement</source>
        <translation>Signale der Messung</translation>
    </message>
    <message>
        <source>Sounds and &amp;pulses</source>
        <translation>&amp;Töne und Pulse</translation>
    </message>
    <message>
        <source>Sounds and pulses</source>
        <translation>Töne und Pulse</translation>
    </message>
    <message>
        <source>The averaged beat</source>
        <translation>Gemittelter Schlag</translation>
    </message>
    <message>
        <source>The unit's own</source>
        <translation>Gerätewert</translation>
    </message>
    <message numerus="yes">
        <source>brachial, from %n beat(s)</source>
        <translation><numerusform>brachial, aus %n Schlag</numerusform><numerusform>brachial, aus %n Schlägen</numerusform></translation>
    </message>
    <message>
        <source>failed</source>
        <translation>Fehlmessung</translation>
    </message>
    <message>
        <source>no reading</source>
        <translation>kein Messwert</translation>
    </message>
    <message>
        <source>pulse %1</source>
        <translation>Puls %1</translation>
    </message>
</context>
<context>
    <name>mesor::ui::ReportDialog</name>
    <message numerus="yes">
        <source>%n page(s)</source>
        <translation><numerusform>%n Seite</numerusform><numerusform>%n Seiten</numerusform></translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>&amp;Als PDF speichern…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>The pages</source>
        <translation>Die Seiten</translation>
    </message>
</context>
<context>
    <name>mesor::ui::ReviewScreen</name>
    <message>
        <source>&amp;All figures</source>
        <translation>&amp;Alle Werte</translation>
    </message>
    <message>
        <source>&amp;Readings</source>
        <translation>&amp;Messungen</translation>
    </message>
    <message>
        <source>&amp;Summary</source>
        <translation>Ü&amp;bersicht</translation>
    </message>
    <message>
        <source>Readings and figures</source>
        <translation>Messungen und Werte</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>Freigegeben</translation>
    </message>
</context>
<context>
    <name>mesor::ui::ScheduleForm</name>
    <message>
        <source>Above systolic (tighter; checked on people)</source>
        <translation>Suprasystolisch (enger; erprobt)</translation>
    </message>
    <message>
        <source>Day and night intervals</source>
        <translation>Tag- und Nachtintervall</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Four-hourly, with repeats</source>
        <translation>Vierstündlich, mit Wiederholungen</translation>
    </message>
    <message>
        <source>Hold for the pulse wave</source>
        <translation>Haltedruck für die Pulswelle</translation>
    </message>
    <message>
        <source>Interval by day</source>
        <translation>Intervall tagsüber</translation>
    </message>
    <message>
        <source>Interval by night</source>
        <translation>Intervall nachts</translation>
    </message>
    <message>
        <source>Just under diastolic</source>
        <translation>Knapp subdiastolisch</translation>
    </message>
    <message>
        <source>Kind of schedule</source>
        <translation>Art des Messplans</translation>
    </message>
    <message>
        <source>Length of the study</source>
        <translation>Dauer der Untersuchung</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nacht</translation>
    </message>
    <message>
        <source>Night begins</source>
        <translation>Beginn der Nacht</translation>
    </message>
    <message>
        <source>Night ends</source>
        <translation>Ende der Nacht</translation>
    </message>
    <message>
        <source>Pulse wave</source>
        <translation>Pulswelle</translation>
    </message>
    <message>
        <source>by day, and</source>
        <translation>tags und</translation>
    </message>
    <message>
        <source>by night</source>
        <translation>nachts</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
</context>
<context>
    <name>mesor::ui::SignInScreen</name>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>&amp;Passwort</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Anmelden</translation>
    </message>
    <message>
        <source>Sign in to Mesor</source>
        <translation>Bei Mesor anmelden</translation>
    </message>
</context>
<context>
    <name>mesor::ui::SummaryPane</name>
    <message>
        <source>Diary</source>
        <translation>Tagebuch</translation>
    </message>
    <message>
        <source>Medication</source>
        <translation>Medikation</translation>
    </message>
    <message>
        <source>Mesor's text</source>
        <translation>Mesors Text</translation>
    </message>
    <message>
        <source>No comments.</source>
        <translation>Keine Einträge.</translation>
    </message>
    <message>
        <source>Not recorded.</source>
        <translation>Nicht erfasst.</translation>
    </message>
    <message>
        <source>Replayed values.</source>
        <translation>Nachausgewertete Werte.</translation>
    </message>
    <message>
        <source>Sleep: %1.</source>
        <translation>Schlaf: %1.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>The unit's values.</source>
        <translation>Gerätewerte.</translation>
    </message>
    <message>
        <source>Why the study was made</source>
        <translation>Anlass der Untersuchung</translation>
    </message>
</context>
<context>
    <name>mesor::ui::TakeBackScreen</name>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>1. Unit</source>
        <translation>1. Gerät</translation>
    </message>
    <message>
        <source>2. Stored for</source>
        <translation>2. Gespeichert für</translation>
    </message>
    <message>
        <source>2. Whose study</source>
        <translation>2. Zuordnung</translation>
    </message>
    <message>
        <source>3. Sleep</source>
        <translation>3. Schlaf</translation>
    </message>
    <message>
        <source>4. Diary</source>
        <translation>4. Tagebuch</translation>
    </message>
    <message>
        <source>All of the study is stored, so the unit can be cleared.</source>
        <translation>Die Untersuchung ist vollständig gespeichert; das Gerät kann geleert werden.</translation>
    </message>
    <message>
        <source>Clear the unit</source>
        <translation>Gerät leeren</translation>
    </message>
    <message>
        <source>Do without them…</source>
        <translation>Verzichten…</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Fortfahren</translation>
    </message>
    <message>
        <source>Leave the unit plugged in. You can go on with other work.</source>
        <translation>Lassen Sie das Gerät angeschlossen. Sie können weiterarbeiten.</translation>
    </message>
    <message>
        <source>Next unit</source>
        <translation>Nächstes Gerät</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>Signals of the units that were taken back</source>
        <translation>Signale der zurückgenommenen Geräte</translation>
    </message>
    <message>
        <source>Store the readings</source>
        <translation>Messungen speichern</translation>
    </message>
    <message>
        <source>Take back a unit</source>
        <translation>Gerät auslesen</translation>
    </message>
    <message>
        <source>The readings are stored at once. The signals follow while you work.</source>
        <translation>Die Messungen werden sofort gespeichert. Die Signale folgen im Hintergrund.</translation>
    </message>
    <message>
        <source>The signals are safe on the unit. Connect it to go on.</source>
        <translation>Die Signale bleiben auf dem Gerät erhalten. Verbinden Sie es, um fortzufahren.</translation>
    </message>
    <message>
        <source>The unit does not say whose study it holds. Choose the patient.</source>
        <translation>Das Gerät nennt nicht, wessen Untersuchung es enthält. Wählen Sie den Patienten.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>wartet</translation>
    </message>
    <message>
        <source>✓ stored</source>
        <translation>✓ gespeichert</translation>
    </message>
</context>
<context>
    <name>mesor::ui::TreatmentEditor</name>
    <message>
        <source>&amp;Medication</source>
        <translation>Me&amp;dikation</translation>
    </message>
    <message>
        <source>A line each. One with a time, such as “at 08:00”, shows on the chart.</source>
        <translation>Je eine Zeile. Mit Uhrzeit, etwa „um 08:00“, erscheint sie im Diagramm.</translation>
    </message>
    <message>
        <source>Change the office pressure</source>
        <translation>Praxisblutdruck ändern</translation>
    </message>
    <message>
        <source>Change the treatment</source>
        <translation>Therapie ändern</translation>
    </message>
    <message>
        <source>Edit the medication</source>
        <translation>Medikation bearbeiten</translation>
    </message>
    <message>
        <source>Medication</source>
        <translation>Medikation</translation>
    </message>
    <message>
        <source>Not treated for hypertension</source>
        <translation>Nicht antihypertensiv behandelt</translation>
    </message>
    <message>
        <source>Office pressure</source>
        <translation>Praxisblutdruck</translation>
    </message>
    <message>
        <source>Treated for hypertension</source>
        <translation>Antihypertensiv behandelt</translation>
    </message>
    <message>
        <source>Treatment for hypertension</source>
        <translation>Antihypertensive Therapie</translation>
    </message>
    <message>
        <source>Treatment not recorded</source>
        <translation>Therapie nicht erfasst</translation>
    </message>
</context>
<context>
    <name>mesor::ui::UnitPicker</name>
    <message>
        <source>C&amp;onnect</source>
        <translation>Ve&amp;rbinden</translation>
    </message>
    <message>
        <source>Choose a port, or type its path</source>
        <translation>Anschluss wählen oder Pfad eingeben</translation>
    </message>
    <message>
        <source>Kind of unit</source>
        <translation>Gerätetyp</translation>
    </message>
    <message>
        <source>Plug the unit in, choose its port, then Connect.</source>
        <translation>Gerät anschließen, Anschluss wählen, dann „Verbinden“.</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Anschluss</translation>
    </message>
</context>
<context>
    <name>mesor::ui::UnitsScreen</name>
    <message>
        <source>&amp;Record of the check…</source>
        <translation>&amp;Prüfprotokoll…</translation>
    </message>
    <message>
        <source>&amp;Save the log…</source>
        <translation>Protokoll &amp;speichern…</translation>
    </message>
    <message>
        <source>Check its &amp;pressure…</source>
        <translation>&amp;Druck prüfen…</translation>
    </message>
    <message>
        <source>Choose a unit to see who did what with it.</source>
        <translation>Wählen Sie ein Gerät, um zu sehen, wer was damit getan hat.</translation>
    </message>
    <message>
        <source>Every cuff unit that the clinic has met</source>
        <translation>Alle Geräte, die die Praxis kennt</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historie</translation>
    </message>
    <message>
        <source>History and link log</source>
        <translation>Historie und Verbindungsprotokoll</translation>
    </message>
    <message>
        <source>Link log</source>
        <translation>Verbindungsprotokoll</translation>
    </message>
    <message>
        <source>Link log of all units</source>
        <translation>Verbindungsprotokoll aller Geräte</translation>
    </message>
    <message>
        <source>Note a check made elsewhere…</source>
        <translation>Externe Prüfung vermerken…</translation>
    </message>
    <message>
        <source>Put it back in use</source>
        <translation>Wieder in Betrieb</translation>
    </message>
    <message>
        <source>Retire it…</source>
        <translation>Ausmustern…</translation>
    </message>
    <message>
        <source>The chosen unit</source>
        <translation>Das gewählte Gerät</translation>
    </message>
    <message>
        <source>This unit's history</source>
        <translation>Historie dieses Geräts</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>What is sent and received shows here.</source>
        <translation>Hier erscheint, was gesendet und empfangen wird.</translation>
    </message>
    <message>
        <source>With the &amp;bytes</source>
        <translation>&amp;Mit Bytes</translation>
    </message>
</context>
<context>
    <name>mesor::ui::UnitsTable</name>
    <message>
        <source>Connected</source>
        <translation>Verbunden</translation>
    </message>
    <message>
        <source>No unit has been met yet. Plug one in, and choose Connect a unit.</source>
        <translation>Noch kein Gerät bekannt. Schließen Sie eines an und wählen Sie „Gerät verbinden“.</translation>
    </message>
</context>
<context>
    <name>mesor::ui::UpdateDialog</name>
    <message>
        <source>1. Firmware</source>
        <translation>1. Firmware</translation>
    </message>
    <message>
        <source>2. Connected units</source>
        <translation>2. Verbundene Geräte</translation>
    </message>
    <message>
        <source>Choose an &amp;image…</source>
        <translation>&amp;Image wählen…</translation>
    </message>
    <message>
        <source>Choose an image first.</source>
        <translation>Wählen Sie zuerst ein Image.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Connect a unit first.</source>
        <translation>Verbinden Sie zuerst ein Gerät.</translation>
    </message>
    <message>
        <source>Connect another unit…</source>
        <translation>Weiteres Gerät verbinden…</translation>
    </message>
    <message>
        <source>The chosen image</source>
        <translation>Das gewählte Image</translation>
    </message>
    <message>
        <source>Trusted &amp;keys…</source>
        <translation>&amp;Zugelassene Schlüssel…</translation>
    </message>
    <message numerus="yes">
        <source>Up&amp;date %n unit(s)</source>
        <translation><numerusform>%n &amp;Gerät aktualisieren</numerusform><numerusform>%n &amp;Geräte aktualisieren</numerusform></translation>
    </message>
    <message>
        <source>Up&amp;date the unit</source>
        <translation>&amp;Gerät aktualisieren</translation>
    </message>
    <message>
        <source>Update firmware</source>
        <translation>Firmware aktualisieren</translation>
    </message>
</context>
<context>
    <name>mesor::ui::VisitEditor</name>
    <message>
        <source>Arm</source>
        <translation>Arm</translation>
    </message>
    <message>
        <source>Arm not recorded</source>
        <translation>Arm nicht erfasst</translation>
    </message>
    <message>
        <source>Change the height</source>
        <translation>Größe ändern</translation>
    </message>
    <message>
        <source>Change the referrer</source>
        <translation>Zuweiser ändern</translation>
    </message>
    <message>
        <source>Change: %1</source>
        <translation>Ändern: %1</translation>
    </message>
    <message>
        <source>Cuff not recorded</source>
        <translation>Manschette nicht erfasst</translation>
    </message>
    <message>
        <source>Cuff size</source>
        <translation>Manschettengröße</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Height in centimetres</source>
        <translation>Körpergröße in Zentimetern</translation>
    </message>
    <message>
        <source>Indication</source>
        <translation>Indikation</translation>
    </message>
    <message>
        <source>No pregnancy or dialysis noted</source>
        <translation>Keine Schwangerschaft/Dialyse erfasst</translation>
    </message>
    <message>
        <source>Not recorded</source>
        <translation>Nicht erfasst</translation>
    </message>
    <message>
        <source>Not saved: “%1” is not a possible height. Type centimetres, such as 140.</source>
        <translation>Nicht gespeichert: „%1“ ist keine mögliche Größe. Geben Sie Zentimeter ein, etwa 140.</translation>
    </message>
    <message>
        <source>Pregnancy or dialysis</source>
        <translation>Schwangerschaft oder Dialyse</translation>
    </message>
    <message>
        <source>Referred by</source>
        <translation>Zuweiser</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
</context>
<context>
    <name>mesor::ui::WorklistScreen</name>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Fit a unit, or drop a file of readings on this window.</source>
        <translation>Legen Sie ein Gerät an oder ziehen Sie eine Messdatei in dieses Fenster.</translation>
    </message>
    <message>
        <source>No order is waiting to be fitted.</source>
        <translation>Kein Auftrag wartet auf das Anlegen.</translation>
    </message>
    <message>
        <source>No report has been signed yet.</source>
        <translation>Noch kein Bericht ist freigegeben.</translation>
    </message>
    <message>
        <source>No report is waiting to be delivered.</source>
        <translation>Kein Bericht wartet auf die Zustellung.</translation>
    </message>
    <message>
        <source>No signed report is waiting to be printed.</source>
        <translation>Kein freigegebener Bericht wartet auf den Druck.</translation>
    </message>
    <message>
        <source>No studies yet</source>
        <translation>Noch keine Untersuchungen</translation>
    </message>
    <message>
        <source>No studies yet.</source>
        <translation>Noch keine Untersuchungen.</translation>
    </message>
    <message>
        <source>No unit is out on a patient.</source>
        <translation>Kein Gerät ist beim Patienten.</translation>
    </message>
    <message>
        <source>Not delivered</source>
        <translation>Nicht zugestellt</translation>
    </message>
    <message>
        <source>Nothing found. Search for part of a name or code, or for a birth date as %1.</source>
        <translation>Nichts gefunden. Suchen Sie nach einem Teil von Name oder Nummer oder nach einem Geburtsdatum als %1.</translation>
    </message>
    <message>
        <source>Nothing is waiting for review.</source>
        <translation>Nichts wartet auf Befundung.</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Beauftragt</translation>
    </message>
    <message>
        <source>Search by name, code or birth date</source>
        <translation>Name, Nummer oder Geburtsdatum</translation>
    </message>
    <message>
        <source>Showing the first %1. Search to find others.</source>
        <translation>Angezeigt werden die ersten %1. Weitere finden Sie über die Suche.</translation>
    </message>
    <message>
        <source>Sort &amp;by</source>
        <translation>&amp;Sortieren nach</translation>
    </message>
    <message>
        <source>Stage of the studies</source>
        <translation>Stand der Untersuchungen</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Untersuchungen</translation>
    </message>
    <message>
        <source>To print</source>
        <translation>Zu drucken</translation>
    </message>
    <message>
        <source>Worklist</source>
        <translation>Arbeitsliste</translation>
    </message>
</context>
<context>
    <name>mesor::ui::WorklistTable</name>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Finding: urgent first, then latest</source>
        <translation>Befund: dringende, dann neueste zuerst</translation>
    </message>
    <message>
        <source>Mean, mmHg</source>
        <translation>Mittel, mmHg</translation>
    </message>
    <message>
        <source>No study</source>
        <translation>Keine Untersuchung</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Beauftragt</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Aufgezeichnet</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>amended</source>
        <translation>mit Nachtrag</translation>
    </message>
    <message>
        <source>being amended</source>
        <translation>Nachtrag offen</translation>
    </message>
    <message>
        <source>printed</source>
        <translation>gedruckt</translation>
    </message>
</context>
</TS>
