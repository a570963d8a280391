// node fhir.js FOLDER: puts every bundle in the folder through two validators, then checks that they can fail.

import console from "node:console";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { URL } from "node:url";

import { Ajv } from "ajv";
import fhir from "fhir";

/** @typedef {(json: string) => string[]} Validator Lists a bundle's faults. */

/** @returns {Validator} */
function structureValidator() {
    const library = new fhir.Fhir();
    return (json) =>
        library
            .validate(JSON.parse(json), { errorOnUnexpected: true })
            .messages.filter(({ severity }) => severity === "error" || severity === "fatal")
            .map(({ location, message }) => `${location}: ${message}`);
}

/** @returns {Validator} */
function schemaValidator() {
    const file = new URL("node_modules/@medplum/definitions/dist/fhir/r4/fhir.schema.json", import.meta.url);
    /** @type {{definitions: Record<string, object>}} */
    const { definitions } = JSON.parse(readFileSync(file, "utf8"));
    // Admitting only the resources that Mesor writes spares compiling the rest.
    definitions.ResourceList = {
        discriminator: { propertyName: "resourceType" },
        required: ["resourceType"],
        oneOf: ["Patient", "DiagnosticReport", "Observation"].map((type) => definitions[type]),
    };
    const ajv = new Ajv({ strict: false, discriminator: true });
    const check = ajv.compile({ definitions, $ref: "#/definitions/Bundle" });
    return (json) => {
        check(JSON.parse(json));
        return (check.errors ?? []).map(({ instancePath, message }) => `${instancePath}: ${message}`);
    };
}

const validators = { structure: structureValidator(), schema: schemaValidator() };

/** @type {{name: string, by: keyof typeof validators, from: string | RegExp, to: string}[]} */
const breakages = [
    { name: "an unknown status", by: "structure", from: '"final"', to: '"done"' },
    { name: "a missing status", by: "structure", from: '"status": "final",', to: "" },
    { name: "an unknown element", by: "structure", from: '"valueQuantity"', to: '"valueAmount"' },
    { name: "a time without an offset", by: "schema", from: /("effectiveDateTime": "[^"+]*)\+\d\d:\d\d/, to: "$1" },
    { name: "an empty string", by: "schema", from: /"family": "[^"]*"/, to: '"family": ""' },
];

/**
 * @param {string} folder
 * @returns {string[]} What is wrong.
 */
function checkFolder(folder) {
    const problems = [];
    const names = readdirSync(folder);
    for (const name of names) {
        const json = readFileSync(join(folder, name), "utf8");
        for (const [by, validate] of Object.entries(validators))
            problems.push(...validate(json).map((fault) => `${name} (${by}) ${fault}`));
    }
    const ordinary = readFileSync(join(folder, "ordinary.json"), "utf8");
    for (const { name, by, from, to } of breakages)
        if (validators[by](ordinary.replace(from, to)).length === 0) problems.push(`The ${by} check passed ${name}.`);
    if (problems.length === 0) console.log(`FHIR: ${names.length} bundles valid, ${breakages.length} broken ones caught.`);
    return problems;
}

for (const problem of checkFolder(process.argv[2])) {
    console.error(problem);
    process.exitCode = 1;
}
