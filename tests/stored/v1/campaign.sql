BEGIN TRANSACTION;
CREATE TABLE draws (number INTEGER PRIMARY KEY, origin INTEGER NOT NULL, outcome INTEGER NOT NULL);
INSERT INTO "draws" VALUES(0,0,3);
INSERT INTO "draws" VALUES(1,0,3);
INSERT INTO "draws" VALUES(2,0,2);
CREATE TABLE facts (name TEXT PRIMARY KEY, value TEXT NOT NULL);
INSERT INTO "facts" VALUES('command','{"--oracle": ["sc", "rc11"], "--template": ["cycles"], "--seed": 0, "--unroll": 2, "--samples": null, "the tests of --mutate": "4f53cda18c2baa0c0354bb5f9a3ecbe5ed12ab4d8e11ba873c2f11161202b945", "the text of a template": "4f53cda18c2baa0c0354bb5f9a3ecbe5ed12ab4d8e11ba873c2f11161202b945", "the text of a cat file": "4f53cda18c2baa0c0354bb5f9a3ecbe5ed12ab4d8e11ba873c2f11161202b945"}');
INSERT INTO "facts" VALUES('options','{"timeout": 10.0, "unroll": 2, "samples": null, "seed": 0}');
INSERT INTO "facts" VALUES('started_in','"."');
INSERT INTO "facts" VALUES('templates','["cycles"]');
INSERT INTO "facts" VALUES('without','[[]]');
INSERT INTO "facts" VALUES('tests','3');
INSERT INTO "facts" VALUES('effort','29');
INSERT INTO "facts" VALUES('seconds','1.9830214630001137');
CREATE TABLE findings (number INTEGER PRIMARY KEY, record TEXT NOT NULL);
INSERT INTO "findings" VALUES(1,'{"number": 1, "disagreement": {"kind": "differs", "weaker": "rc11", "judge": "sc", "symptom": "states"}, "example": {"text": "C shrunk-5411d8\n(* differs: rc11 has a state that sc rules out *)\n{}\n\nP0(atomic_int *x, atomic_int *y)\n{\n\tatomic_store_explicit(x, 1, memory_order_relaxed);\n\tint r0 = atomic_load_explicit(y, memory_order_relaxed);\n}\n\nP1(atomic_int *x, atomic_int *y)\n{\n\tatomic_store_explicit(y, 1, memory_order_relaxed);\n\tint r0 = atomic_load_explicit(x, memory_order_relaxed);\n}\n\nexists (0:r0=0 /\\ 1:r0=0)\n", "sides": [{"oracle": "sc", "model": "sc", "result": {"status": "ok", "message": "", "coverage": "exhaustive", "observation": "never", "keys": ["0:r0", "1:r0"], "states": [[1, 0], [1, 1], [0, 1]], "flags": [], "undefined": false, "loop_bound": false, "endless": false, "thin_air": [], "positive": 0, "negative": 3, "histogram": [], "notes": [], "tools": {}, "evidence": []}, "probed": []}, {"oracle": "rc11", "model": "rc11", "result": {"status": "ok", "message": "", "coverage": "exhaustive", "observation": "sometimes", "keys": ["0:r0", "1:r0"], "states": [[1, 0], [1, 1], [0, 0], [0, 1]], "flags": [], "undefined": false, "loop_bound": false, "endless": false, "thin_air": [], "positive": 1, "negative": 3, "histogram": [], "notes": [], "tools": {}, "evidence": []}, "probed": []}]}, "original": "C SB\n{}\n\nP0(atomic_int *x, atomic_int *y)\n{\n\tint r0 = 0;\n\tatomic_store_explicit(x, 1, memory_order_relaxed);\n\tr0 = atomic_load_explicit(y, memory_order_relaxed);\n}\n\nP1(atomic_int *x, atomic_int *y)\n{\n\tint r0 = 0;\n\tatomic_store_explicit(y, 1, memory_order_relaxed);\n\tr0 = atomic_load_explicit(x, memory_order_relaxed);\n}\n\nexists (0:r0=0 /\\ 1:r0=0)\n", "first_test": 1, "versions": {"litmusgen": "0.1.0", "z3-solver": "5.5.0.0", "python": "3.11.7", "system": "Linux x86_64"}, "count": 2, "shrunk": true, "known": false}');
CREATE TABLE pairs (
    first TEXT, second TEXT, kind TEXT, reason TEXT, tests INTEGER NOT NULL, message TEXT NOT NULL, text TEXT NOT NULL,
    PRIMARY KEY (first, second, kind, reason)
);
INSERT INTO "pairs" VALUES('sc','rc11','differs','',2,'','');
INSERT INTO "pairs" VALUES('sc','rc11','agree','',1,'','');
CREATE TABLE parents (number INTEGER PRIMARY KEY, draw INTEGER NOT NULL UNIQUE, text TEXT NOT NULL);
INSERT INTO "parents" VALUES(1,1,'C MP+rlx-f.rel-_or0.rlx-f.acq-rlx+rlx-_or0.ar-rlx+neg
{
	x = -4;
	y = -4;
}

P0(atomic_int *s, atomic_int *x, atomic_int *y)
{
	atomic_store_explicit(x, -3, memory_order_relaxed);
	atomic_thread_fence(memory_order_release);
	atomic_fetch_or_explicit(s, 0, memory_order_relaxed);
	atomic_thread_fence(memory_order_acquire);
	atomic_store_explicit(y, -3, memory_order_relaxed);
}

P1(atomic_int *s, atomic_int *x, atomic_int *y)
{
	int r0 = 0;
	int r1 = 0;
	r0 = atomic_load_explicit(y, memory_order_relaxed);
	atomic_fetch_or_explicit(s, 0, memory_order_acq_rel);
	r1 = atomic_load_explicit(x, memory_order_relaxed);
}

exists (1:r0=-3 /\ 1:r1=-4)
');
CREATE TABLE seen (digest BLOB PRIMARY KEY) WITHOUT ROWID;
INSERT INTO "seen" VALUES(X'2E8EE0FAE399A885690FDB8A1D258085');
INSERT INTO "seen" VALUES(X'3654A5FD9E065AE6788AFD6B');
INSERT INTO "seen" VALUES(X'38779524295AE3E3E6DE974A');
INSERT INTO "seen" VALUES(X'7A070D38659DDD37D0C60F67');
INSERT INTO "seen" VALUES(X'8416F508A6DE0DAAFA9FA8E0');
INSERT INTO "seen" VALUES(X'A2CABB8EF5F54D1A502837B3');
INSERT INTO "seen" VALUES(X'BCCDF8054282D1F7343AE0EF');
INSERT INTO "seen" VALUES(X'C8443224F9A1349DD30AEA663E02736A');
INSERT INTO "seen" VALUES(X'CBDEC3318FE9283BFA5F86E8');
INSERT INTO "seen" VALUES(X'DC82C8A469AC1F42392B668BF79C5DE9');
COMMIT;
PRAGMA application_id = 1282698611;
PRAGMA user_version = 1;
