"""A hospital's receiver on loopback: MLLP by python3-hl7, or a mock of a FHIR server.

usage: receiver.py mllp|fhir FOLDER PORT [CERTIFICATE KEY]

It prints its port. FOLDER/behaviour says how to answer each message, and what arrives is added to FOLDER/received as a
line of JSON. The FHIR server keeps its resources in FOLDER/store.
"""

import asyncio
import base64
import hashlib
import json
import re
import ssl
import sys
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qs

import hl7.mllp

FOLDER = Path(sys.argv[2])
TOKEN = "secret-of-the-test"


def behaviour():
    return (FOLDER / "behaviour").read_text()


def note(facts):
    with (FOLDER / "received").open("a") as log:
        log.write(json.dumps(facts) + "\n")


def facts_of(message):
    def text(segment, field, component=1, number=1):
        try:
            return message.extract_field(segment, number, field, 1, component).replace("\r", "\n")
        except IndexError:
            return ""

    facts = {"id": text("MSH", 10), "processing": text("MSH", 11), "patient": text("PID", 3), "family": text("PID", 5),
             "given": text("PID", 5, 2), "order": text("OBR", 2), "filler": text("OBR", 3),
             "referrer": text("OBR", 16, 2), "status": text("OBR", 25), "values": {}}
    for number in range(1, len(message.segments("OBX")) + 1):
        if text("OBX", 2, 1, number) == "ED":
            facts["pdf"] = hashlib.sha256(base64.b64decode(text("OBX", 5, 5, number), validate=True)).hexdigest()
        else:
            facts["values"].setdefault(text("OBX", 3, 1, number), []).append(text("OBX", 5, 1, number))
    return facts


async def answer_mllp(reader, writer):
    try:
        message = await reader.readmessage()
        how = behaviour()
        note(facts_of(message) | {"answer": how})
        answer = message.create_ack("AE" if how == "refuse" else "AA")
        if how == "refuse":
            answer.segment("MSA").assign_field("Unknown patient", 3)
        elif how == "other":
            answer.segment("MSA").assign_field("another", 2)
        elif how == "slow":
            await reader.read()
        if how == "garbage":
            writer.writeblock(b"OK")
        elif how not in ("cut", "slow"):
            writer.writemessage(answer)
        await writer.drain()
    except (asyncio.IncompleteReadError, ConnectionError, ssl.SSLError):
        pass
    writer.close()


async def serve_mllp(port, tls):
    server = await hl7.mllp.start_hl7_server(answer_mllp, "127.0.0.1", port, limit=1 << 26, encoding="utf-8", ssl=tls)
    print(server.sockets[0].getsockname()[1], flush=True)
    await server.serve_forever()


def carry_out(store, entry):
    """A conditional create or update, by identifier."""
    request, resource = entry["request"], entry["resource"]
    query = request["ifNoneExist"] if request["method"] == "POST" else request["url"].split("?")[1]
    system, value = (re.sub(r"\\(.)", r"\1", part)
                     for part in re.split(r"(?<!\\)\|", parse_qs(query)["identifier"][0]))
    found = [i for i, each in enumerate(store) if each["resourceType"] == resource["resourceType"]
             and {"system": system, "value": value} in each["identifier"]]
    if not found:
        store.append(resource)
    elif request["method"] == "PUT":
        store[found[0]] = resource
    return {"response": {"status": "200 OK" if found else "201 Created"}}


class Fhir(BaseHTTPRequestHandler):
    store: list[dict] = []

    def reply(self, status, content, location=None):
        self.send_response(status)
        if location:
            self.send_header("Location", location)
        self.end_headers()
        self.wfile.write(json.dumps(content).encode())

    def complain(self, status, words):
        self.reply(status, {"resourceType": "OperationOutcome", "issue": [{"diagnostics": words}]})

    def do_GET(self):
        self.reply(200, {"resourceType": "CapabilityStatement"})

    def do_POST(self):
        bundle = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        how = behaviour()
        note({"answer": how, "path": self.path, "type": bundle["type"]})
        if self.headers["Authorization"] != "Bearer " + TOKEN:
            return self.complain(401, f"Not known: {self.headers['Authorization']}")
        if how in ("refuse", "busy"):
            return self.complain(422 if how == "refuse" else 503, "Unknown patient" if how == "refuse" else "Busy")
        if how in ("garbage", "redirect"):
            return self.reply(200, "Please sign in") if how == "garbage" else self.reply(307, {}, "/elsewhere")
        responses = [carry_out(self.store, entry) for entry in bundle["entry"]]
        (FOLDER / "store").write_text(json.dumps(self.store))
        if how == "slow":
            time.sleep(5)
        elif how != "cut":
            self.reply(200, {"resourceType": "Bundle", "type": "transaction-response", "entry": responses})

    def log_message(self, *arguments):
        pass


def main():
    tls = None
    if sys.argv[4:]:
        tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        tls.load_cert_chain(*sys.argv[4:])
    if sys.argv[1] == "mllp":
        return asyncio.run(serve_mllp(int(sys.argv[3]), tls))
    server = ThreadingHTTPServer(("127.0.0.1", int(sys.argv[3])), Fhir)
    if tls:
        server.socket = tls.wrap_socket(server.socket, server_side=True)
    print(server.server_address[1], flush=True)
    server.serve_forever()


main()
