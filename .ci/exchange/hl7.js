// node hl7.js FOLDER: puts every message in the folder through three validators, then checks that they can fail.

import console from "node:console";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import process from "node:process";

import { HL7Message } from "hl7v2";

/** @typedef {{opt: number, rep: number, len: number, table?: number, datatype: string}} Field */

// These two packages come without types.
const load = createRequire(import.meta.url);
/** @type {{Parser: new () => {parse: (message: string) => object}}} */
const redox = load("@redoxengine/redox-hl7-v2");
/**
 * @type {{definitions: Record<string, {segments: Record<string, {fields: Field[]}>}>,
 *         tables: Record<number, {values: Record<string, string>}>}}
 */
const dictionary = load("hl7-dictionary");

/**
 * @param {Field} field
 * @param {string} value
 * @returns {string} What is wrong, if anything.
 */
function faultOfField(field, value) {
    if (value === "") return field.opt === 2 ? "is required" : "";
    if (field.rep === 1 && value.includes("~")) return "may not repeat";
    // Version 2.3 gives MSH-18 six characters, which is one too few for the name of Unicode.
    if (field.len > 0 && value.length > field.len && !(field.table === 211 && value === "UNICODE"))
        return `is longer than ${field.len}: ${value}`;
    // The dictionary has the tables of version 2.7, which gave up the type CE.
    const values = field.table && ["ID", "IS"].includes(field.datatype) && dictionary.tables[field.table]?.values;
    return values && !(value in values) && value !== "CE" ? `is not in table ${field.table}: ${value}` : "";
}

/** Each throws at the first fault. */
const validators = {
    /**
     * This parser does not know the escape for a line break, and takes its end for the start of another.
     * @param {string} message
     */
    types: (message) => void HL7Message.parse(message.replaceAll("\\.br\\", "\\X0A\\"), { strict: true }),
    /** @param {string} message */
    structure: (message) => void new redox.Parser().parse(message),
    /** @param {string} message */
    fields: (message) => {
        const { segments } = dictionary.definitions[message.split("|")[11]];
        for (const line of message.trimEnd().split("\r")) {
            const [name, ...values] = line.replace("MSH|^~\\&", "MSH|1|2").split("|");
            if (values.length > segments[name].fields.length) throw new Error(`${name} has too many fields`);
            segments[name].fields.forEach((field, i) => {
                const fault = faultOfField(field, values[i] ?? "");
                if (fault) throw new Error(`${name}-${i + 1} ${fault}`);
            });
        }
    },
};

/** @type {{name: string, by: keyof typeof validators, from: string | RegExp, to: string}[]} */
const breakages = [
    { name: "a birth date that is none", by: "types", from: "19600229", to: "yesterday" },
    { name: "a missing request", by: "structure", from: /OBR\|[^\r]*\r/, to: "" },
    { name: "a missing patient code", by: "fields", from: "P-17^^^HIS^MR", to: "" },
    { name: "an unknown status", by: "fields", from: "|F\rOBX", to: "|Q\rOBX" },
];

/**
 * @param {keyof typeof validators} by
 * @param {string} message
 * @returns {string} What is wrong, if anything.
 */
function faultOf(by, message) {
    try {
        validators[by](message);
        return "";
    } catch (error) {
        return String(error);
    }
}

const folder = process.argv[2];
const names = readdirSync(folder);
const problems = [];
for (const name of names)
    for (const by of /** @type {(keyof typeof validators)[]} */ (Object.keys(validators))) {
        const fault = faultOf(by, readFileSync(join(folder, name), "utf8"));
        if (fault) problems.push(`${name} (${by}) ${fault}`);
    }
const ordinary = readFileSync(join(folder, "2.5.hl7"), "utf8");
for (const { name, by, from, to } of breakages)
    if (!faultOf(by, ordinary.replace(from, to))) problems.push(`The ${by} check passed ${name}.`);
console.log(problems.join("\n") || `HL7: ${names.length} messages valid, ${breakages.length} broken ones caught.`);
process.exitCode = problems.length > 0 ? 1 : 0;
