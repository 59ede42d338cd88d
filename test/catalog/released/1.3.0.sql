SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE TYPE public.computation_status AS ENUM (
    'QUEUED',
    'RUNNING',
    'DONE',
    'FAILED',
    'CANCELLED'
);
CREATE TYPE public.lane AS ENUM (
    'QUICK',
    'LONG',
    'OPEN_ENDED'
);
CREATE TYPE public.ordering AS ENUM (
    'DEGREVLEX',
    'DEGLEX'
);
CREATE FUNCTION public.add_to_backlog() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'public'
    AS $$
BEGIN
    INSERT INTO "backlog" ("code_id") SELECT "id" FROM "added";
    RETURN NULL;
END
$$;
CREATE FUNCTION public.derive_properties() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
DECLARE
    excess integer := NEW."covering_radius" - (NEW."minimum_distance" - 1) / 2;
BEGIN
    NEW."properties" := ARRAY(SELECT DISTINCT name FROM unnest(NEW."properties" || ARRAY[
        CASE WHEN NEW."minimum_distance" = NEW."length" - NEW."dimension" + 1 THEN 'MDS' END,
        CASE excess WHEN 0 THEN 'PERFECT' WHEN 1 THEN 'QUASI_PERFECT' END,
        CASE excess WHEN 0 THEN 'COMPLETELY_REGULAR' END
    ]) AS name WHERE name IS NOT NULL ORDER BY name);
    RETURN NEW;
END
$$;
CREATE FUNCTION public.forget_atlas_runs() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'public'
    AS $$
BEGIN
    DELETE FROM "atlas_runs";
    RETURN NULL;
END
$$;
CREATE FUNCTION public.index_for_search() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'public'
    AS $$
BEGIN
    INSERT INTO "code_search"
    SELECT "code_id", "words",
        "terms" || array_to_tsvector(ARRAY(SELECT ' p' || lower(name) FROM unnest(NEW."properties") AS name))
    FROM "search_row"(NEW)
    ON CONFLICT ("code_id") DO UPDATE SET "words" = excluded."words", "terms" = excluded."terms";
    RETURN NULL;
END
$$;
CREATE FUNCTION public.note_regularity() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'public'
    AS $$
BEGIN
    UPDATE "codes" SET "properties" = "properties" || ARRAY['COMPLETELY_REGULAR']
    WHERE "id" = (SELECT "code_id" FROM "computations" WHERE "id" = NEW."computation_id");
    RETURN NULL;
END
$$;
CREATE FUNCTION public.notify_row_id() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    PERFORM pg_notify(
        TG_ARGV[0] || CASE WHEN TG_TABLE_SCHEMA = 'public' THEN ''
            ELSE '_' || left(encode(sha256(convert_to(TG_TABLE_SCHEMA, 'UTF8')), 'hex'), 12) END,
        OLD."id"::text);
    RETURN NULL;
END
$$;
CREATE TABLE public.code_search (
    code_id integer NOT NULL,
    words text NOT NULL,
    terms tsvector NOT NULL
);
ALTER TABLE ONLY public.code_search ALTER COLUMN terms SET STATISTICS 500;
CREATE TABLE public.codes (
    id integer NOT NULL,
    name text NOT NULL,
    description text,
    tags text[],
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    length integer NOT NULL,
    dimension integer NOT NULL,
    syndrome_length integer NOT NULL,
    ordering public.ordering NOT NULL,
    fingerprint text NOT NULL,
    field_size integer DEFAULT 2 NOT NULL,
    expression text,
    minimum_distance integer,
    covering_radius integer,
    newton_radius integer,
    is_perfect boolean,
    canonical_fingerprint text,
    properties text[] DEFAULT ARRAY[]::text[],
    is_examined boolean DEFAULT false NOT NULL
);
CREATE FUNCTION public.search_row(code public.codes) RETURNS public.code_search
    LANGUAGE sql STABLE
    AS $$
    WITH labels AS (
        SELECT lower(regexp_replace(normalize(
            concat_ws(' ', code.name, code.description, array_to_string(code.tags, ' '), left(code.expression, 200)),
            NFKD), '[\u0300-\u036f]', '', 'g')) AS text
    ), joined AS (
        SELECT regexp_replace(text, '[-_\u2010-\u2015\u2212]', '', 'g') AS words FROM labels
    )
    SELECT code.id, words, array_to_tsvector(ARRAY(
        SELECT substr(word, start, size) FROM regexp_split_to_table(words, '[ \t\r\n]+') AS word,
            generate_series(1, length(word)) AS start, generate_series(1, 4) AS size
        UNION ALL
        SELECT ' i' || left(number[1], 16) FROM labels, regexp_matches(text, '[0-9]+', 'g') AS number
        UNION ALL
        SELECT term FROM unnest(ARRAY[
            ' i' || code.length, ' i' || code.dimension,
            ' n' || code.length, ' k' || code.dimension, ' q' || code.field_size,
            ' f' || code.fingerprint, ' f' || code.canonical_fingerprint
        ]) AS term WHERE term IS NOT NULL
    )) FROM joined
$$;
CREATE TABLE public._prisma_migrations (
    id character varying(36) NOT NULL,
    checksum character varying(64) NOT NULL,
    finished_at timestamp with time zone,
    migration_name character varying(255) NOT NULL,
    logs text,
    rolled_back_at timestamp with time zone,
    started_at timestamp with time zone DEFAULT now() NOT NULL,
    applied_steps_count integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.analyses (
    code_id integer NOT NULL,
    minimum_distance integer,
    error_correcting_capacity integer NOT NULL,
    covering_radius integer NOT NULL,
    newton_radius integer NOT NULL,
    is_perfect boolean NOT NULL,
    leader_count numeric(1000,0),
    coset_weight_distribution bigint[],
    unique_leader_distribution bigint[],
    large_counts jsonb,
    method text
);
CREATE TABLE public.atlas_runs (
    id integer NOT NULL,
    max_redundancy integer NOT NULL,
    max_cyclic_length integer NOT NULL,
    all_codes integer NOT NULL
);
CREATE SEQUENCE public.atlas_runs_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.atlas_runs_id_seq OWNED BY public.atlas_runs.id;
CREATE TABLE public.backlog (
    code_id integer NOT NULL,
    seconds double precision DEFAULT 0 NOT NULL,
    heartbeat_at timestamp(3) with time zone,
    lost_runs integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.binomials (
    computation_id integer NOT NULL,
    leading_monomial bytea NOT NULL,
    trailing_monomial bytea NOT NULL
);
CREATE SEQUENCE public.codes_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.codes_id_seq OWNED BY public.codes.id;
CREATE TABLE public.computations (
    id integer NOT NULL,
    code_id integer NOT NULL,
    kind text NOT NULL,
    status public.computation_status DEFAULT 'QUEUED'::public.computation_status NOT NULL,
    lane public.lane NOT NULL,
    progress double precision DEFAULT 0 NOT NULL,
    error text,
    hit_limit boolean DEFAULT false NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    lost_runs integer DEFAULT 0 NOT NULL,
    parts integer DEFAULT 1 NOT NULL,
    parts_done integer DEFAULT 0 NOT NULL,
    seconds_left double precision,
    setbacks integer DEFAULT 0 NOT NULL,
    worked_seconds double precision DEFAULT 0 NOT NULL,
    arguments text DEFAULT ''::text NOT NULL,
    version text
);
CREATE SEQUENCE public.computations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.computations_id_seq OWNED BY public.computations.id;
CREATE TABLE public.cosets (
    computation_id integer NOT NULL,
    key integer NOT NULL,
    rank integer NOT NULL,
    representative bytea NOT NULL,
    leader_count integer NOT NULL,
    has_unique_leader boolean NOT NULL
);
CREATE TABLE public.distances (
    code_id integer NOT NULL,
    lower integer NOT NULL,
    upper integer NOT NULL,
    codeword text NOT NULL
);
CREATE TABLE public.json_results (
    computation_id integer NOT NULL,
    number integer NOT NULL,
    content jsonb NOT NULL,
    is_final boolean DEFAULT true NOT NULL
);
CREATE TABLE public.leader_codewords (
    computation_id integer NOT NULL,
    word bytea NOT NULL,
    in_l1 boolean NOT NULL
);
CREATE TABLE public.leaders (
    computation_id integer NOT NULL,
    coset_rank integer NOT NULL,
    word bytea NOT NULL
);
CREATE TABLE public.matrices (
    code_id integer NOT NULL,
    parity_check_matrix text[],
    generator_matrix text[],
    chosen_positions integer[] DEFAULT ARRAY[]::integer[]
);
CREATE TABLE public.parts (
    computation_id integer NOT NULL,
    number integer NOT NULL,
    result jsonb,
    lost_runs integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.plans (
    computation_id integer NOT NULL,
    version integer NOT NULL,
    content jsonb NOT NULL,
    seconds double precision DEFAULT 0 NOT NULL
);
CREATE TABLE public.results (
    computation_id integer NOT NULL
);
CREATE TABLE public.runs (
    id uuid NOT NULL,
    computation_id integer NOT NULL,
    part integer,
    heartbeat_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);
CREATE TABLE public.seeds (
    name text NOT NULL
);
CREATE TABLE public.symmetries (
    code_id integer NOT NULL,
    fingerprint text NOT NULL,
    labelling jsonb NOT NULL,
    group_order text NOT NULL,
    generators jsonb NOT NULL,
    orbits jsonb NOT NULL
);
CREATE TABLE public.tallies (
    computation_id integer NOT NULL,
    weight integer NOT NULL,
    count integer NOT NULL,
    count_in_l1 integer NOT NULL
);
CREATE TABLE public.test_set_words (
    computation_id integer NOT NULL,
    word bytea NOT NULL
);
CREATE TABLE public.weights (
    code_id integer NOT NULL,
    distribution text[]
);
ALTER TABLE ONLY public.atlas_runs ALTER COLUMN id SET DEFAULT nextval('public.atlas_runs_id_seq'::regclass);
ALTER TABLE ONLY public.codes ALTER COLUMN id SET DEFAULT nextval('public.codes_id_seq'::regclass);
ALTER TABLE ONLY public.computations ALTER COLUMN id SET DEFAULT nextval('public.computations_id_seq'::regclass);
INSERT INTO public._prisma_migrations VALUES
	('5254f566-7da8-4f9e-a36a-5172345ad75e', 'b2638deda31ba1fde96002a2ab27338be710100aebc85179da98edf750e8dc5c', '2026-12-20 06:14:30.18888+00', '20261218000000_catalog', NULL, NULL, '2026-12-20 06:14:30.18888+00', 1),
	('f0caa4a9-ee72-4f4c-83af-bbff5aad27dd', '0b9e65aa8535ed74f3ffd75e653d8aa8efd0cd338f1b2592efc08ae7aa4529d9', '2026-12-20 06:14:30.242034+00', '20261218000001_notifications', NULL, NULL, '2026-12-20 06:14:30.242034+00', 1),
	('213adacb-aecc-4ead-b18f-bb0315a38cd7', '1bb29762bed1486532451e64027a043e37064d8b06445e874b30a0d703e2b703', '2026-12-20 06:14:30.248439+00', '20261219000000_fields', NULL, NULL, '2026-12-20 06:14:30.248439+00', 1),
	('93e77f19-58e7-4899-bebe-813fd3ddb53a', '764762e8cfa9a284a2e88ee05d8247c192da395d47bd7c9099e1d234a995fc6d', '2026-12-20 06:14:30.250888+00', '20261219000001_facts', NULL, NULL, '2026-12-20 06:14:30.250888+00', 1),
	('6a708a9f-a00a-4c39-b553-ff34b8fb7e11', 'b3230b601c9ea5fe598d4f90395c453af48cfd3495e3d229f73c6d9a65322511', '2026-12-20 06:14:30.270309+00', '20261219000002_parts', NULL, NULL, '2026-12-20 06:14:30.270309+00', 1),
	('0b684deb-f818-4dd4-9ed6-386552a894fa', 'a095abdcfa96e0516aaad385e834ff31e3ba2437a57e1404c9734f2091ae79ac', '2026-12-20 06:14:30.286056+00', '20261219000003_schema_channels', NULL, NULL, '2026-12-20 06:14:30.286056+00', 1),
	('9754de08-2798-4368-9e7d-99d52eba2eff', '4954fc4f751ec0c1ed6e68cb635e28ab5f913c140ff66d00fe35d4d1e665d0c3', '2026-12-20 06:14:30.288316+00', '20261219000009_finding', NULL, NULL, '2026-12-20 06:14:30.288316+00', 1),
	('b9843d90-404b-482b-91f2-020df804c7de', '4814af3d5ad7d7b17fbecd8c38c17dc4bc7383121564b2d46e0aa04972f37bfc', '2026-12-20 06:14:30.305883+00', '20261220000000_json_results', NULL, NULL, '2026-12-20 06:14:30.305883+00', 1),
	('cc32863e-f1bc-442d-95e7-593a156f5b83', '34469357652fd0614ac0b6f9014df62ac2bb797f61ecbd1e9182b703a56ab7cd', '2026-12-20 06:14:30.321956+00', '20261220000022_large_counts', NULL, NULL, '2026-12-20 06:14:30.321956+00', 1),
	('dec3ab14-6527-41fe-be3a-647235ad5a20', 'edaf750478cdfd6818ebbed6e12a6e024cfd9190c21d22e2bc823b14868889c9', '2026-12-20 06:14:30.323908+00', '20261220000024_properties', NULL, NULL, '2026-12-20 06:14:30.323908+00', 1);
INSERT INTO public.analyses VALUES
	(1, 4, 1, 3, 3, false, 118, '{1,10,30,23,0,0,0,0,0,0,0}', '{1,10,17,2,0,0,0,0,0,0,0}', NULL, 'TABLE'),
	(2, 4, 1, 3, 3, false, 118, '{1,10,30,23,0,0,0,0,0,0,0}', '{1,10,17,2,0,0,0,0,0,0,0}', NULL, 'TABLE'),
	(3, 3, 1, 1, 1, true, 8, '{1,7,0,0,0,0,0,0}', '{1,7,0,0,0,0,0,0}', NULL, 'TABLE');
INSERT INTO public.atlas_runs VALUES
	(1, 0, 1, 0);
INSERT INTO public.binomials VALUES
	(6, '\x000200000000', '\x0000'),
	(6, '\x000200010001', '\x0000'),
	(6, '\x000200010004', '\x000200000005'),
	(6, '\x000200010005', '\x000200000004'),
	(6, '\x000200020002', '\x0000'),
	(6, '\x000200020004', '\x000200000006'),
	(6, '\x000200020005', '\x000200010006'),
	(6, '\x000200020006', '\x000200000004'),
	(6, '\x000200030003', '\x0000'),
	(6, '\x000200030004', '\x000200000007'),
	(6, '\x000200030005', '\x000200010007'),
	(6, '\x000200030006', '\x000200020007'),
	(6, '\x000200030007', '\x000200000004'),
	(6, '\x000200040004', '\x0000'),
	(6, '\x000200040005', '\x000200000001'),
	(6, '\x000200040006', '\x000200000002'),
	(6, '\x000200040007', '\x000200000003'),
	(6, '\x000200050005', '\x0000'),
	(6, '\x000200050006', '\x000200010002'),
	(6, '\x000200050007', '\x000200010003'),
	(6, '\x000200060006', '\x0000'),
	(6, '\x000200060007', '\x000200020003'),
	(6, '\x000200070007', '\x0000'),
	(6, '\x000200080008', '\x0000'),
	(6, '\x000200090009', '\x0000'),
	(6, '\x0003000100020003', '\x000200080009'),
	(6, '\x0003000100020008', '\x000200030009'),
	(6, '\x0003000100020009', '\x000200030008'),
	(6, '\x0003000100030008', '\x000200020009'),
	(6, '\x0003000100030009', '\x000200020008'),
	(6, '\x0003000100060008', '\x000200070009'),
	(6, '\x0003000100060009', '\x000200070008'),
	(6, '\x0003000100070008', '\x000200060009'),
	(6, '\x0003000100070009', '\x000200060008'),
	(6, '\x0003000100080009', '\x000200020003'),
	(6, '\x0003000200030008', '\x000200010009'),
	(6, '\x0003000200030009', '\x000200010008'),
	(6, '\x0003000200070008', '\x000200050009'),
	(6, '\x0003000200070009', '\x000200050008'),
	(6, '\x0003000200080009', '\x000200010003'),
	(6, '\x0003000300080009', '\x000200010002'),
	(6, '\x0003000500080009', '\x000200020007'),
	(6, '\x0003000600080009', '\x000200010007'),
	(6, '\x0003000700080009', '\x000200010006'),
	(6, '\x00040000000100020007', '\x0003000400080009'),
	(6, '\x00040000000400080009', '\x0003000100020007'),
	(13, '\x000200000000', '\x0000'),
	(13, '\x000200010001', '\x0000'),
	(13, '\x000200020002', '\x0000'),
	(13, '\x000200030003', '\x0000'),
	(13, '\x000200040004', '\x0000'),
	(13, '\x000200050000', '\x000200040001'),
	(13, '\x000200050001', '\x000200040000'),
	(13, '\x000200050004', '\x000200010000'),
	(13, '\x000200050005', '\x0000'),
	(13, '\x000200060000', '\x000200040002'),
	(13, '\x000200060001', '\x000200050002'),
	(13, '\x000200060002', '\x000200040000'),
	(13, '\x000200060004', '\x000200020000'),
	(13, '\x000200060005', '\x000200020001'),
	(13, '\x000200060006', '\x0000'),
	(13, '\x000200070000', '\x000200040003'),
	(13, '\x000200070001', '\x000200050003'),
	(13, '\x000200070002', '\x000200060003'),
	(13, '\x000200070003', '\x000200040000'),
	(13, '\x000200070004', '\x000200030000'),
	(13, '\x000200070005', '\x000200030001'),
	(13, '\x000200070006', '\x000200030002'),
	(13, '\x000200070007', '\x0000'),
	(13, '\x000200080008', '\x0000'),
	(13, '\x000200090009', '\x0000'),
	(13, '\x0003000300020001', '\x000200090008'),
	(13, '\x0003000400010000', '\x00010005'),
	(13, '\x0003000400020000', '\x00010006'),
	(13, '\x0003000400030000', '\x00010007'),
	(13, '\x0003000800020001', '\x000200090003'),
	(13, '\x0003000800030001', '\x000200090002'),
	(13, '\x0003000800030002', '\x000200090001'),
	(13, '\x0003000800050002', '\x000200090007'),
	(13, '\x0003000800050003', '\x000200090006'),
	(13, '\x0003000800060003', '\x000200090005'),
	(13, '\x0003000900020001', '\x000200080003'),
	(13, '\x0003000900030001', '\x000200080002'),
	(13, '\x0003000900030002', '\x000200080001'),
	(13, '\x0003000900050002', '\x000200080007'),
	(13, '\x0003000900050003', '\x000200080006'),
	(13, '\x0003000900060003', '\x000200080005'),
	(13, '\x0003000900080001', '\x000200030002'),
	(13, '\x0003000900080002', '\x000200030001'),
	(13, '\x0003000900080003', '\x000200020001'),
	(13, '\x0003000900080005', '\x000200060003'),
	(13, '\x0003000900080006', '\x000200050003'),
	(13, '\x0003000900080007', '\x000200050002'),
	(13, '\x00040009000800040000', '\x0003000500030002');
INSERT INTO public.code_search VALUES
	(1, 'code10429a8604c44dd ', ''' f4fadbd044e2a4e4c79345e6cfcaec3159887e35abe8982bdfdeaa8a136b00db8'' '' fv1:440ad5f8f39c390c0ba3bc30514d11fa22cfa41f7faab839d04cf1a428445354'' '' i10'' '' i29'' '' i4'' '' i44'' '' i8604'' '' k4'' '' n10'' '' q2'' ''0'' ''04'' ''042'' ''0429'' ''04c'' ''04c4'' ''1'' ''10'' ''104'' ''1042'' ''2'' ''29'' ''29a'' ''29a8'' ''4'' ''42'' ''429'' ''429a'' ''44'' ''44d'' ''44dd'' ''4c'' ''4c4'' ''4c44'' ''4d'' ''4dd'' ''6'' ''60'' ''604'' ''604c'' ''8'' ''86'' ''860'' ''8604'' ''9'' ''9a'' ''9a8'' ''9a86'' ''a'' ''a8'' ''a86'' ''a860'' ''c'' ''c4'' ''c44'' ''c44d'' ''co'' ''cod'' ''code'' ''d'' ''dd'' ''de'' ''de1'' ''de10'' ''e'' ''e1'' ''e10'' ''e104'' ''o'' ''od'' ''ode'' ''ode1'''),
	(2, 'code104d73bcf5e040e ', ''' f4fadbd044e2a4e4c79345e6cfcaec3159887e35abe8982bdfdeaa8a136b00db8'' '' fv1:440ad5f8f39c390c0ba3bc30514d11fa22cfa41f7faab839d04cf1a428445354'' '' i040'' '' i10'' '' i4'' '' i5'' '' i73'' '' k4'' '' n10'' '' q2'' ''0'' ''04'' ''040'' ''040e'' ''04d'' ''04d7'' ''0e'' ''1'' ''10'' ''104'' ''104d'' ''3'' ''3b'' ''3bc'' ''3bcf'' ''4'' ''40'' ''40e'' ''4d'' ''4d7'' ''4d73'' ''5'' ''5e'' ''5e0'' ''5e04'' ''7'' ''73'' ''73b'' ''73bc'' ''b'' ''bc'' ''bcf'' ''bcf5'' ''c'' ''cf'' ''cf5'' ''cf5e'' ''co'' ''cod'' ''code'' ''d'' ''d7'' ''d73'' ''d73b'' ''de'' ''de1'' ''de10'' ''e'' ''e0'' ''e04'' ''e040'' ''e1'' ''e10'' ''e104'' ''f'' ''f5'' ''f5e'' ''f5e0'' ''o'' ''od'' ''ode'' ''ode1'''),
	(3, 'hamming(3)  hamming(3)', ''' fab2a63def176368846834d6a8955634596b53a130845e01862569c735e1f5adb'' '' fv1:84b68666c6827f422882592516e23b5422fcbefbf405ed96690878587213f68b'' '' i3'' '' i4'' '' i7'' '' k4'' '' n7'' '' pcompletely_regular'' '' pperfect'' '' q2'' ''('' ''(3'' ''(3)'' '')'' ''3'' ''3)'' ''a'' ''am'' ''amm'' ''ammi'' ''g'' ''g('' ''g(3'' ''g(3)'' ''h'' ''ha'' ''ham'' ''hamm'' ''i'' ''in'' ''ing'' ''ing('' ''m'' ''mi'' ''min'' ''ming'' ''mm'' ''mmi'' ''mmin'' ''n'' ''ng'' ''ng('' ''ng(3''');
INSERT INTO public.codes VALUES
	(1, 'code-10-4-29a8604c44dd', NULL, '{}', '2026-12-20 06:14:31.977+00', 10, 4, 6, 'DEGREVLEX', '4fadbd044e2a4e4c79345e6cfcaec3159887e35abe8982bdfdeaa8a136b00db8', 2, NULL, 4, 3, 3, false, 'v1:440ad5f8f39c390c0ba3bc30514d11fa22cfa41f7faab839d04cf1a428445354', '{}', true),
	(2, 'code-10-4-d73bcf5e040e', NULL, '{}', '2026-12-20 06:14:34.636+00', 10, 4, 6, 'DEGLEX', '4fadbd044e2a4e4c79345e6cfcaec3159887e35abe8982bdfdeaa8a136b00db8', 2, NULL, 4, 3, 3, false, 'v1:440ad5f8f39c390c0ba3bc30514d11fa22cfa41f7faab839d04cf1a428445354', '{}', true),
	(3, 'hamming(3)', NULL, '{}', '2026-12-20 06:14:35.107+00', 7, 4, 3, 'DEGREVLEX', 'ab2a63def176368846834d6a8955634596b53a130845e01862569c735e1f5adb', 2, 'hamming(3)', 3, 1, 1, true, 'v1:84b68666c6827f422882592516e23b5422fcbefbf405ed96690878587213f68b', '{COMPLETELY_REGULAR,PERFECT}', true);
INSERT INTO public.computations VALUES
	(1, 1, 'ANALYSIS', 'DONE', 'QUICK', 1, NULL, false, 1, 0, 1, 1, NULL, 0, 0, '', '1.3.0'),
	(3, 1, 'LEADER_CODEWORDS', 'DONE', 'QUICK', 1, NULL, false, 1, 0, 1, 1, NULL, 0, 0, '', '1.3.0'),
	(2, 1, 'AUTOMORPHISMS', 'DONE', 'QUICK', 1, NULL, false, 1, 0, 1, 1, NULL, 0, 0, '', '1.3.0'),
	(6, 1, 'GROEBNER_BASIS', 'DONE', 'QUICK', 1, NULL, false, 1, 0, 1, 1, NULL, 0, 0, '', '1.3.0'),
	(5, 1, 'MINIMAL_TEST_SET', 'DONE', 'QUICK', 1, NULL, false, 1, 0, 1, 1, NULL, 0, 0, '', '1.3.0'),
	(7, 1, 'COSETS', 'DONE', 'QUICK', 1, NULL, false, 1, 0, 1, 1, NULL, 0, 0, '', '1.3.0'),
	(4, 1, 'ZERO_NEIGHBOURS', 'DONE', 'QUICK', 1, NULL, false, 1, 0, 1, 1, NULL, 0, 0, '', '1.3.0'),
	(8, 2, 'ANALYSIS', 'DONE', 'QUICK', 1, NULL, false, 1, 0, 1, 1, NULL, 0, 0, '', '1.3.0'),
	(9, 2, 'AUTOMORPHISMS', 'DONE', 'QUICK', 1, NULL, false, 1, 0, 1, 1, NULL, 0, 0, '', '1.3.0'),
	(11, 2, 'ZERO_NEIGHBOURS', 'DONE', 'QUICK', 1, NULL, false, 1, 0, 1, 1, NULL, 0, 0, '', '1.3.0'),
	(10, 2, 'LEADER_CODEWORDS', 'DONE', 'QUICK', 1, NULL, false, 1, 0, 1, 1, NULL, 0, 0, '', '1.3.0'),
	(12, 2, 'MINIMAL_TEST_SET', 'DONE', 'QUICK', 1, NULL, false, 1, 0, 1, 1, NULL, 0, 0, '', '1.3.0'),
	(13, 2, 'GROEBNER_BASIS', 'DONE', 'QUICK', 1, NULL, false, 1, 0, 1, 1, NULL, 0, 0, '', '1.3.0'),
	(14, 2, 'COSETS', 'DONE', 'QUICK', 1, NULL, false, 1, 0, 1, 1, NULL, 0, 0, '', '1.3.0'),
	(16, 3, 'ERROR_PROFILE', 'DONE', 'QUICK', 1, NULL, false, 1, 0, 1, 1, NULL, 0, 0, '{"corrects":["1"],"errors":["2"]}', '1.3.0'),
	(15, 3, 'COSET_CLASSES', 'DONE', 'QUICK', 1, NULL, false, 1, 0, 1, 1, NULL, 0, 0.04229022600000008, '', '1.3.0'),
	(19, 3, 'ANALYSIS', 'DONE', 'QUICK', 1, NULL, false, 1, 0, 1, 1, NULL, 0, 0, '', '1.3.0'),
	(20, 3, 'AUTOMORPHISMS', 'DONE', 'QUICK', 1, NULL, false, 1, 0, 1, 1, NULL, 0, 0, '', '1.3.0');
INSERT INTO public.cosets VALUES
	(7, 0, 0, '\x0000', 1, true),
	(7, 1, 1, '\x00010000', 1, true),
	(7, 2, 2, '\x00010001', 1, true),
	(7, 4, 3, '\x00010002', 1, true),
	(7, 8, 4, '\x00010003', 1, true),
	(7, 16, 5, '\x00010004', 1, true),
	(7, 19, 6, '\x00010005', 1, true),
	(7, 21, 7, '\x00010006', 1, true),
	(7, 25, 8, '\x00010007', 1, true),
	(7, 32, 9, '\x00010008', 1, true),
	(7, 46, 10, '\x00010009', 1, true),
	(7, 3, 11, '\x000200000001', 2, false),
	(7, 5, 12, '\x000200000002', 2, false),
	(7, 9, 13, '\x000200000003', 2, false),
	(7, 17, 14, '\x000200000004', 4, false),
	(7, 18, 15, '\x000200000005', 2, false),
	(7, 20, 16, '\x000200000006', 2, false),
	(7, 24, 17, '\x000200000007', 2, false),
	(7, 33, 18, '\x000200000008', 1, true),
	(7, 47, 19, '\x000200000009', 1, true),
	(7, 6, 20, '\x000200010002', 2, false),
	(7, 10, 21, '\x000200010003', 2, false),
	(7, 23, 22, '\x000200010006', 2, false),
	(7, 27, 23, '\x000200010007', 2, false),
	(7, 34, 24, '\x000200010008', 1, true),
	(7, 44, 25, '\x000200010009', 1, true),
	(7, 12, 26, '\x000200020003', 2, false),
	(7, 29, 27, '\x000200020007', 2, false),
	(7, 36, 28, '\x000200020008', 1, true),
	(7, 42, 29, '\x000200020009', 1, true),
	(7, 40, 30, '\x000200030008', 1, true),
	(7, 38, 31, '\x000200030009', 1, true),
	(7, 48, 32, '\x000200040008', 1, true),
	(7, 62, 33, '\x000200040009', 1, true),
	(7, 51, 34, '\x000200050008', 1, true),
	(7, 61, 35, '\x000200050009', 1, true),
	(7, 53, 36, '\x000200060008', 1, true),
	(7, 59, 37, '\x000200060009', 1, true),
	(7, 57, 38, '\x000200070008', 1, true),
	(7, 55, 39, '\x000200070009', 1, true),
	(7, 14, 40, '\x000200080009', 1, true),
	(7, 7, 41, '\x0003000000010002', 4, false),
	(7, 11, 42, '\x0003000000010003', 4, false),
	(7, 22, 43, '\x0003000000010006', 4, false),
	(7, 26, 44, '\x0003000000010007', 4, false),
	(7, 35, 45, '\x0003000000010008', 2, false),
	(7, 45, 46, '\x0003000000010009', 2, false),
	(7, 13, 47, '\x0003000000020003', 4, false),
	(7, 28, 48, '\x0003000000020007', 4, false),
	(7, 37, 49, '\x0003000000020008', 2, false),
	(7, 43, 50, '\x0003000000020009', 2, false),
	(7, 41, 51, '\x0003000000030008', 2, false),
	(7, 39, 52, '\x0003000000030009', 2, false),
	(7, 49, 53, '\x0003000000040008', 4, false),
	(7, 63, 54, '\x0003000000040009', 4, false),
	(7, 50, 55, '\x0003000000050008', 2, false),
	(7, 60, 56, '\x0003000000050009', 2, false),
	(7, 52, 57, '\x0003000000060008', 2, false),
	(7, 58, 58, '\x0003000000060009', 2, false),
	(7, 56, 59, '\x0003000000070008', 2, false),
	(7, 54, 60, '\x0003000000070009', 2, false),
	(7, 15, 61, '\x0003000000080009', 1, true),
	(7, 31, 62, '\x0003000100020007', 4, false),
	(7, 30, 63, '\x0003000400080009', 1, true),
	(14, 0, 0, '\x0000', 1, true),
	(14, 1, 1, '\x00010000', 1, true),
	(14, 2, 2, '\x00010001', 1, true),
	(14, 4, 3, '\x00010002', 1, true),
	(14, 8, 4, '\x00010003', 1, true),
	(14, 16, 5, '\x00010004', 1, true),
	(14, 19, 6, '\x00010005', 1, true),
	(14, 21, 7, '\x00010006', 1, true),
	(14, 25, 8, '\x00010007', 1, true),
	(14, 32, 9, '\x00010008', 1, true),
	(14, 46, 10, '\x00010009', 1, true),
	(14, 3, 11, '\x000200010000', 2, false),
	(14, 5, 12, '\x000200020000', 2, false),
	(14, 6, 13, '\x000200020001', 2, false),
	(14, 9, 14, '\x000200030000', 2, false),
	(14, 10, 15, '\x000200030001', 2, false),
	(14, 12, 16, '\x000200030002', 2, false),
	(14, 17, 17, '\x000200040000', 4, false),
	(14, 18, 18, '\x000200040001', 2, false),
	(14, 20, 19, '\x000200040002', 2, false),
	(14, 24, 20, '\x000200040003', 2, false),
	(14, 23, 21, '\x000200050002', 2, false),
	(14, 27, 22, '\x000200050003', 2, false),
	(14, 29, 23, '\x000200060003', 2, false),
	(14, 33, 24, '\x000200080000', 1, true),
	(14, 34, 25, '\x000200080001', 1, true),
	(14, 36, 26, '\x000200080002', 1, true),
	(14, 40, 27, '\x000200080003', 1, true),
	(14, 48, 28, '\x000200080004', 1, true),
	(14, 51, 29, '\x000200080005', 1, true),
	(14, 53, 30, '\x000200080006', 1, true),
	(14, 57, 31, '\x000200080007', 1, true),
	(14, 47, 32, '\x000200090000', 1, true),
	(14, 44, 33, '\x000200090001', 1, true),
	(14, 42, 34, '\x000200090002', 1, true),
	(14, 38, 35, '\x000200090003', 1, true),
	(14, 62, 36, '\x000200090004', 1, true),
	(14, 61, 37, '\x000200090005', 1, true),
	(14, 59, 38, '\x000200090006', 1, true),
	(14, 55, 39, '\x000200090007', 1, true),
	(14, 14, 40, '\x000200090008', 1, true),
	(14, 7, 41, '\x0003000200010000', 4, false),
	(14, 11, 42, '\x0003000300010000', 4, false),
	(14, 13, 43, '\x0003000300020000', 4, false),
	(14, 22, 44, '\x0003000400020001', 4, false),
	(14, 26, 45, '\x0003000400030001', 4, false),
	(14, 28, 46, '\x0003000400030002', 4, false),
	(14, 31, 47, '\x0003000500030002', 4, false),
	(14, 35, 48, '\x0003000800010000', 2, false),
	(14, 37, 49, '\x0003000800020000', 2, false),
	(14, 41, 50, '\x0003000800030000', 2, false),
	(14, 49, 51, '\x0003000800040000', 4, false),
	(14, 50, 52, '\x0003000800040001', 2, false),
	(14, 52, 53, '\x0003000800040002', 2, false),
	(14, 56, 54, '\x0003000800040003', 2, false),
	(14, 45, 55, '\x0003000900010000', 2, false),
	(14, 43, 56, '\x0003000900020000', 2, false),
	(14, 39, 57, '\x0003000900030000', 2, false),
	(14, 63, 58, '\x0003000900040000', 4, false),
	(14, 60, 59, '\x0003000900040001', 2, false),
	(14, 58, 60, '\x0003000900040002', 2, false),
	(14, 54, 61, '\x0003000900040003', 2, false),
	(14, 15, 62, '\x0003000900080000', 1, true),
	(14, 30, 63, '\x0003000900080004', 1, true);
INSERT INTO public.json_results VALUES
	(16, 0, '[{"errors": "2", "detected": "0", "patterns": "21", "corrected": "0", "undetected": "0", "miscorrected": "21"}]', true),
	(15, 1, '{"size": "1", "leader": "0000000", "number": 1, "weight": 0, "neighbours": [2], "leaderCount": "1", "neighbourCounts": [7], "weightDistribution": ["1", "0", "0", "7", "7", "0", "0", "1"]}', true),
	(15, 2, '{"size": "7", "leader": "1000000", "number": 2, "weight": 1, "neighbours": [1, 2], "leaderCount": "1", "neighbourCounts": [1, 6], "weightDistribution": ["0", "1", "3", "4", "4", "3", "1", "0"]}', true),
	(15, 0, '{"rowCount": 2, "classesByWeight": [1, 1], "isCompletelyRegular": true}', true);
INSERT INTO public.leader_codewords VALUES
	(3, '\x00040000000100040005', true),
	(3, '\x00040000000200040006', true),
	(3, '\x00040000000300040007', true),
	(3, '\x00040001000200050006', true),
	(3, '\x00040001000300050007', true),
	(3, '\x00040002000300060007', true),
	(3, '\x000500010002000300080009', true),
	(3, '\x000500010006000700080009', true),
	(3, '\x000500020005000700080009', true),
	(3, '\x000500030005000600080009', true),
	(3, '\x00070000000100020004000700080009', true),
	(3, '\x00070000000100030004000600080009', true),
	(3, '\x00070000000200030004000500080009', true),
	(3, '\x00070000000400050006000700080009', true),
	(10, '\x00040005000400010000', true),
	(10, '\x00040006000400020000', true),
	(10, '\x00040006000500020001', true),
	(10, '\x00040007000400030000', true),
	(10, '\x00040007000500030001', true),
	(10, '\x00040007000600030002', true),
	(10, '\x000500090008000300020001', true),
	(10, '\x000500090008000600050003', true),
	(10, '\x000500090008000700050002', true),
	(10, '\x000500090008000700060001', true),
	(10, '\x00070009000800050004000300020000', true),
	(10, '\x00070009000800060004000300010000', true),
	(10, '\x00070009000800070004000200010000', true),
	(10, '\x00070009000800070006000500040000', true);
INSERT INTO public.leaders VALUES
	(7, 0, '\x0000'),
	(7, 1, '\x00010000'),
	(7, 2, '\x00010001'),
	(7, 3, '\x00010002'),
	(7, 4, '\x00010003'),
	(7, 5, '\x00010004'),
	(7, 6, '\x00010005'),
	(7, 7, '\x00010006'),
	(7, 8, '\x00010007'),
	(7, 9, '\x00010008'),
	(7, 10, '\x00010009'),
	(7, 11, '\x000200000001'),
	(7, 11, '\x000200040005'),
	(7, 12, '\x000200000002'),
	(7, 12, '\x000200040006'),
	(7, 13, '\x000200000003'),
	(7, 13, '\x000200040007'),
	(7, 14, '\x000200000004'),
	(7, 14, '\x000200010005'),
	(7, 14, '\x000200020006'),
	(7, 14, '\x000200030007'),
	(7, 15, '\x000200000005'),
	(7, 15, '\x000200010004'),
	(7, 16, '\x000200000006'),
	(7, 16, '\x000200020004'),
	(7, 17, '\x000200000007'),
	(7, 17, '\x000200030004'),
	(7, 18, '\x000200000008'),
	(7, 19, '\x000200000009'),
	(7, 20, '\x000200010002'),
	(7, 20, '\x000200050006'),
	(7, 21, '\x000200010003'),
	(7, 21, '\x000200050007'),
	(7, 22, '\x000200010006'),
	(7, 22, '\x000200020005'),
	(7, 23, '\x000200010007'),
	(7, 23, '\x000200030005'),
	(7, 24, '\x000200010008'),
	(7, 25, '\x000200010009'),
	(7, 26, '\x000200020003'),
	(7, 26, '\x000200060007'),
	(7, 27, '\x000200020007'),
	(7, 27, '\x000200030006'),
	(7, 28, '\x000200020008'),
	(7, 29, '\x000200020009'),
	(7, 30, '\x000200030008'),
	(7, 31, '\x000200030009'),
	(7, 32, '\x000200040008'),
	(7, 33, '\x000200040009'),
	(7, 34, '\x000200050008'),
	(7, 35, '\x000200050009'),
	(7, 36, '\x000200060008'),
	(7, 37, '\x000200060009'),
	(7, 38, '\x000200070008'),
	(7, 39, '\x000200070009'),
	(7, 40, '\x000200080009'),
	(7, 41, '\x0003000000010002'),
	(7, 41, '\x0003000000050006'),
	(7, 41, '\x0003000100040006'),
	(7, 41, '\x0003000200040005'),
	(7, 42, '\x0003000000010003'),
	(7, 42, '\x0003000000050007'),
	(7, 42, '\x0003000100040007'),
	(7, 42, '\x0003000300040005'),
	(7, 43, '\x0003000000010006'),
	(7, 43, '\x0003000000020005'),
	(7, 43, '\x0003000100020004'),
	(7, 43, '\x0003000400050006'),
	(7, 44, '\x0003000000010007'),
	(7, 44, '\x0003000000030005'),
	(7, 44, '\x0003000100030004'),
	(7, 44, '\x0003000400050007'),
	(7, 45, '\x0003000000010008'),
	(7, 45, '\x0003000400050008'),
	(7, 46, '\x0003000000010009'),
	(7, 46, '\x0003000400050009'),
	(7, 47, '\x0003000000020003'),
	(7, 47, '\x0003000000060007'),
	(7, 47, '\x0003000200040007'),
	(7, 47, '\x0003000300040006'),
	(7, 48, '\x0003000000020007'),
	(7, 48, '\x0003000000030006'),
	(7, 48, '\x0003000200030004'),
	(7, 48, '\x0003000400060007'),
	(7, 49, '\x0003000000020008'),
	(7, 49, '\x0003000400060008'),
	(7, 50, '\x0003000000020009'),
	(7, 50, '\x0003000400060009'),
	(7, 51, '\x0003000000030008'),
	(7, 51, '\x0003000400070008'),
	(7, 52, '\x0003000000030009'),
	(7, 52, '\x0003000400070009'),
	(7, 53, '\x0003000000040008'),
	(7, 53, '\x0003000100050008'),
	(7, 53, '\x0003000200060008'),
	(7, 53, '\x0003000300070008'),
	(7, 54, '\x0003000000040009'),
	(7, 54, '\x0003000100050009'),
	(7, 54, '\x0003000200060009'),
	(7, 54, '\x0003000300070009'),
	(7, 55, '\x0003000000050008'),
	(7, 55, '\x0003000100040008'),
	(7, 56, '\x0003000000050009'),
	(7, 56, '\x0003000100040009'),
	(7, 57, '\x0003000000060008'),
	(7, 57, '\x0003000200040008'),
	(7, 58, '\x0003000000060009'),
	(7, 58, '\x0003000200040009'),
	(7, 59, '\x0003000000070008'),
	(7, 59, '\x0003000300040008'),
	(7, 60, '\x0003000000070009'),
	(7, 60, '\x0003000300040009'),
	(7, 61, '\x0003000000080009'),
	(7, 62, '\x0003000100020007'),
	(7, 62, '\x0003000100030006'),
	(7, 62, '\x0003000200030005'),
	(7, 62, '\x0003000500060007'),
	(7, 63, '\x0003000400080009'),
	(14, 0, '\x0000'),
	(14, 1, '\x00010000'),
	(14, 2, '\x00010001'),
	(14, 3, '\x00010002'),
	(14, 4, '\x00010003'),
	(14, 5, '\x00010004'),
	(14, 6, '\x00010005'),
	(14, 7, '\x00010006'),
	(14, 8, '\x00010007'),
	(14, 9, '\x00010008'),
	(14, 10, '\x00010009'),
	(14, 11, '\x000200010000'),
	(14, 11, '\x000200050004'),
	(14, 12, '\x000200020000'),
	(14, 12, '\x000200060004'),
	(14, 13, '\x000200020001'),
	(14, 13, '\x000200060005'),
	(14, 14, '\x000200030000'),
	(14, 14, '\x000200070004'),
	(14, 15, '\x000200030001'),
	(14, 15, '\x000200070005'),
	(14, 16, '\x000200030002'),
	(14, 16, '\x000200070006'),
	(14, 17, '\x000200040000'),
	(14, 17, '\x000200050001'),
	(14, 17, '\x000200060002'),
	(14, 17, '\x000200070003'),
	(14, 18, '\x000200040001'),
	(14, 18, '\x000200050000'),
	(14, 19, '\x000200040002'),
	(14, 19, '\x000200060000'),
	(14, 20, '\x000200040003'),
	(14, 20, '\x000200070000'),
	(14, 21, '\x000200050002'),
	(14, 21, '\x000200060001'),
	(14, 22, '\x000200050003'),
	(14, 22, '\x000200070001'),
	(14, 23, '\x000200060003'),
	(14, 23, '\x000200070002'),
	(14, 24, '\x000200080000'),
	(14, 25, '\x000200080001'),
	(14, 26, '\x000200080002'),
	(14, 27, '\x000200080003'),
	(14, 28, '\x000200080004'),
	(14, 29, '\x000200080005'),
	(14, 30, '\x000200080006'),
	(14, 31, '\x000200080007'),
	(14, 32, '\x000200090000'),
	(14, 33, '\x000200090001'),
	(14, 34, '\x000200090002'),
	(14, 35, '\x000200090003'),
	(14, 36, '\x000200090004'),
	(14, 37, '\x000200090005'),
	(14, 38, '\x000200090006'),
	(14, 39, '\x000200090007'),
	(14, 40, '\x000200090008'),
	(14, 41, '\x0003000200010000'),
	(14, 41, '\x0003000500040002'),
	(14, 41, '\x0003000600040001'),
	(14, 41, '\x0003000600050000'),
	(14, 42, '\x0003000300010000'),
	(14, 42, '\x0003000500040003'),
	(14, 42, '\x0003000700040001'),
	(14, 42, '\x0003000700050000'),
	(14, 43, '\x0003000300020000'),
	(14, 43, '\x0003000600040003'),
	(14, 43, '\x0003000700040002'),
	(14, 43, '\x0003000700060000'),
	(14, 44, '\x0003000400020001'),
	(14, 44, '\x0003000500020000'),
	(14, 44, '\x0003000600010000'),
	(14, 44, '\x0003000600050004'),
	(14, 45, '\x0003000400030001'),
	(14, 45, '\x0003000500030000'),
	(14, 45, '\x0003000700010000'),
	(14, 45, '\x0003000700050004'),
	(14, 46, '\x0003000400030002'),
	(14, 46, '\x0003000600030000'),
	(14, 46, '\x0003000700020000'),
	(14, 46, '\x0003000700060004'),
	(14, 47, '\x0003000500030002'),
	(14, 47, '\x0003000600030001'),
	(14, 47, '\x0003000700020001'),
	(14, 47, '\x0003000700060005'),
	(14, 48, '\x0003000800010000'),
	(14, 48, '\x0003000800050004'),
	(14, 49, '\x0003000800020000'),
	(14, 49, '\x0003000800060004'),
	(14, 50, '\x0003000800030000'),
	(14, 50, '\x0003000800070004'),
	(14, 51, '\x0003000800040000'),
	(14, 51, '\x0003000800050001'),
	(14, 51, '\x0003000800060002'),
	(14, 51, '\x0003000800070003'),
	(14, 52, '\x0003000800040001'),
	(14, 52, '\x0003000800050000'),
	(14, 53, '\x0003000800040002'),
	(14, 53, '\x0003000800060000'),
	(14, 54, '\x0003000800040003'),
	(14, 54, '\x0003000800070000'),
	(14, 55, '\x0003000900010000'),
	(14, 55, '\x0003000900050004'),
	(14, 56, '\x0003000900020000'),
	(14, 56, '\x0003000900060004'),
	(14, 57, '\x0003000900030000'),
	(14, 57, '\x0003000900070004'),
	(14, 58, '\x0003000900040000'),
	(14, 58, '\x0003000900050001'),
	(14, 58, '\x0003000900060002'),
	(14, 58, '\x0003000900070003'),
	(14, 59, '\x0003000900040001'),
	(14, 59, '\x0003000900050000'),
	(14, 60, '\x0003000900040002'),
	(14, 60, '\x0003000900060000'),
	(14, 61, '\x0003000900040003'),
	(14, 61, '\x0003000900070000'),
	(14, 62, '\x0003000900080000'),
	(14, 63, '\x0003000900080004');
INSERT INTO public.matrices VALUES
	(1, '{1000100000,1011010000,1101001000,1110000100,1111000010,1111000001}', '{1100110000,1010101000,1001100100,0111000011}', '{}'),
	(2, '{1000100000,1011010000,1101001000,1110000100,1111000010,1111000001}', '{1100110000,1010101000,1001100100,0111000011}', '{}'),
	(3, '{0001111,0110011,1010101}', '{1110000,1001100,0101010,1101001}', '{}');
INSERT INTO public.results VALUES
	(3),
	(6),
	(5),
	(7),
	(4),
	(11),
	(10),
	(12),
	(13),
	(14),
	(15);
INSERT INTO public.symmetries VALUES
	(1, 'v1:440ad5f8f39c390c0ba3bc30514d11fa22cfa41f7faab839d04cf1a428445354', '{"toCanonical": {"scalars": [1, 1, 1, 1, 1, 1, 1, 1, 1, 1], "positions": [7, 1, 2, 3, 8, 6, 5, 4, 9, 10]}, "canonicalText": "v1 q=2 n=10 k=4\n1000011100\n0100101100\n0010110011\n0001111111"}', '96', '[{"scalars": [1, 1, 1, 1, 1, 1, 1, 1, 1, 1], "positions": [1, 2, 4, 3, 5, 6, 8, 7, 9, 10]}, {"scalars": [1, 1, 1, 1, 1, 1, 1, 1, 1, 1], "positions": [1, 2, 7, 8, 5, 6, 3, 4, 9, 10]}, {"scalars": [1, 1, 1, 1, 1, 1, 1, 1, 1, 1], "positions": [1, 3, 2, 4, 5, 7, 6, 8, 9, 10]}, {"scalars": [1, 1, 1, 1, 1, 1, 1, 1, 1, 1], "positions": [5, 2, 3, 4, 1, 6, 7, 8, 9, 10]}, {"scalars": [1, 1, 1, 1, 1, 1, 1, 1, 1, 1], "positions": [1, 2, 3, 4, 5, 6, 7, 8, 10, 9]}]', '[[1, 5], [2, 3, 4, 6, 7, 8], [9, 10]]'),
	(2, 'v1:440ad5f8f39c390c0ba3bc30514d11fa22cfa41f7faab839d04cf1a428445354', '{"toCanonical": {"scalars": [1, 1, 1, 1, 1, 1, 1, 1, 1, 1], "positions": [7, 1, 2, 3, 8, 6, 5, 4, 9, 10]}, "canonicalText": "v1 q=2 n=10 k=4\n1000011100\n0100101100\n0010110011\n0001111111"}', '96', '[{"scalars": [1, 1, 1, 1, 1, 1, 1, 1, 1, 1], "positions": [1, 2, 4, 3, 5, 6, 8, 7, 9, 10]}, {"scalars": [1, 1, 1, 1, 1, 1, 1, 1, 1, 1], "positions": [1, 2, 7, 8, 5, 6, 3, 4, 9, 10]}, {"scalars": [1, 1, 1, 1, 1, 1, 1, 1, 1, 1], "positions": [1, 3, 2, 4, 5, 7, 6, 8, 9, 10]}, {"scalars": [1, 1, 1, 1, 1, 1, 1, 1, 1, 1], "positions": [5, 2, 3, 4, 1, 6, 7, 8, 9, 10]}, {"scalars": [1, 1, 1, 1, 1, 1, 1, 1, 1, 1], "positions": [1, 2, 3, 4, 5, 6, 7, 8, 10, 9]}]', '[[1, 5], [2, 3, 4, 6, 7, 8], [9, 10]]'),
	(3, 'v1:84b68666c6827f422882592516e23b5422fcbefbf405ed96690878587213f68b', '{"toCanonical": {"scalars": [1, 1, 1, 1, 1, 1, 1], "positions": [1, 2, 7, 3, 4, 5, 6]}, "canonicalText": "v1 q=2 n=7 k=4\n1001011\n0100111\n0011110"}', '168', '[{"scalars": [1, 1, 1, 1, 1, 1, 1], "positions": [1, 2, 3, 5, 4, 7, 6]}, {"scalars": [1, 1, 1, 1, 1, 1, 1], "positions": [1, 2, 3, 6, 7, 4, 5]}, {"scalars": [1, 1, 1, 1, 1, 1, 1], "positions": [1, 3, 2, 4, 5, 7, 6]}, {"scalars": [1, 1, 1, 1, 1, 1, 1], "positions": [1, 4, 5, 2, 3, 6, 7]}, {"scalars": [1, 1, 1, 1, 1, 1, 1], "positions": [2, 1, 3, 4, 6, 5, 7]}]', '[[1, 2, 3, 4, 5, 6, 7]]');
INSERT INTO public.tallies VALUES
	(3, 4, 6, 6),
	(3, 5, 4, 4),
	(3, 7, 4, 4),
	(6, 2, 25, 0),
	(6, 3, 19, 0),
	(6, 4, 2, 0),
	(5, 4, 6, 0),
	(5, 5, 4, 0),
	(5, 7, 4, 0),
	(4, 4, 6, 0),
	(4, 5, 4, 0),
	(4, 7, 4, 0),
	(4, 8, 1, 0),
	(11, 4, 6, 0),
	(11, 5, 4, 0),
	(11, 7, 4, 0),
	(11, 8, 1, 0),
	(10, 4, 6, 6),
	(10, 5, 4, 4),
	(10, 7, 4, 4),
	(12, 4, 6, 0),
	(12, 5, 4, 0),
	(12, 7, 4, 0),
	(13, 2, 25, 0),
	(13, 3, 22, 0),
	(13, 4, 1, 0);
INSERT INTO public.test_set_words VALUES
	(5, '\x00040000000100040005'),
	(5, '\x00040000000200040006'),
	(5, '\x00040000000300040007'),
	(5, '\x00040001000200050006'),
	(5, '\x00040001000300050007'),
	(5, '\x00040002000300060007'),
	(5, '\x000500010002000300080009'),
	(5, '\x000500010006000700080009'),
	(5, '\x000500020005000700080009'),
	(5, '\x000500030005000600080009'),
	(5, '\x00070000000100020004000700080009'),
	(5, '\x00070000000100030004000600080009'),
	(5, '\x00070000000200030004000500080009'),
	(5, '\x00070000000400050006000700080009'),
	(4, '\x00040000000100040005'),
	(4, '\x00040000000200040006'),
	(4, '\x00040000000300040007'),
	(4, '\x00040001000200050006'),
	(4, '\x00040001000300050007'),
	(4, '\x00040002000300060007'),
	(4, '\x000500010002000300080009'),
	(4, '\x000500010006000700080009'),
	(4, '\x000500020005000700080009'),
	(4, '\x000500030005000600080009'),
	(4, '\x00070000000100020004000700080009'),
	(4, '\x00070000000100030004000600080009'),
	(4, '\x00070000000200030004000500080009'),
	(4, '\x00070000000400050006000700080009'),
	(4, '\x000800000001000200030004000500060007'),
	(11, '\x00040005000400010000'),
	(11, '\x00040006000400020000'),
	(11, '\x00040006000500020001'),
	(11, '\x00040007000400030000'),
	(11, '\x00040007000500030001'),
	(11, '\x00040007000600030002'),
	(11, '\x000500090008000300020001'),
	(11, '\x000500090008000600050003'),
	(11, '\x000500090008000700050002'),
	(11, '\x000500090008000700060001'),
	(11, '\x00070009000800050004000300020000'),
	(11, '\x00070009000800060004000300010000'),
	(11, '\x00070009000800070004000200010000'),
	(11, '\x00070009000800070006000500040000'),
	(11, '\x000800070006000500040003000200010000'),
	(12, '\x00040005000400010000'),
	(12, '\x00040006000400020000'),
	(12, '\x00040006000500020001'),
	(12, '\x00040007000400030000'),
	(12, '\x00040007000500030001'),
	(12, '\x00040007000600030002'),
	(12, '\x000500090008000300020001'),
	(12, '\x000500090008000600050003'),
	(12, '\x000500090008000700050002'),
	(12, '\x000500090008000700060001'),
	(12, '\x00070009000800050004000300020000'),
	(12, '\x00070009000800060004000300010000'),
	(12, '\x00070009000800070004000200010000'),
	(12, '\x00070009000800070006000500040000');
INSERT INTO public.weights VALUES
	(1, '{1,0,0,0,6,4,0,4,1,0,0}'),
	(2, '{1,0,0,0,6,4,0,4,1,0,0}'),
	(3, '{1,0,0,7,7,0,0,1}');
SELECT pg_catalog.setval('public.atlas_runs_id_seq', 1, true);
SELECT pg_catalog.setval('public.codes_id_seq', 3, true);
SELECT pg_catalog.setval('public.computations_id_seq', 20, true);
ALTER TABLE ONLY public._prisma_migrations
    ADD CONSTRAINT _prisma_migrations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.analyses
    ADD CONSTRAINT analyses_pkey PRIMARY KEY (code_id);
ALTER TABLE ONLY public.atlas_runs
    ADD CONSTRAINT atlas_runs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.backlog
    ADD CONSTRAINT backlog_pkey PRIMARY KEY (code_id);
ALTER TABLE ONLY public.binomials
    ADD CONSTRAINT binomials_pkey PRIMARY KEY (computation_id, leading_monomial);
ALTER TABLE ONLY public.code_search
    ADD CONSTRAINT code_search_pkey PRIMARY KEY (code_id);
ALTER TABLE ONLY public.codes
    ADD CONSTRAINT codes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.computations
    ADD CONSTRAINT computations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.cosets
    ADD CONSTRAINT cosets_pkey PRIMARY KEY (computation_id, key);
ALTER TABLE ONLY public.distances
    ADD CONSTRAINT distances_pkey PRIMARY KEY (code_id);
ALTER TABLE ONLY public.json_results
    ADD CONSTRAINT json_results_pkey PRIMARY KEY (computation_id, number);
ALTER TABLE ONLY public.leader_codewords
    ADD CONSTRAINT leader_codewords_pkey PRIMARY KEY (computation_id, word);
ALTER TABLE ONLY public.leaders
    ADD CONSTRAINT leaders_pkey PRIMARY KEY (computation_id, coset_rank, word);
ALTER TABLE ONLY public.matrices
    ADD CONSTRAINT matrices_pkey PRIMARY KEY (code_id);
ALTER TABLE ONLY public.parts
    ADD CONSTRAINT parts_pkey PRIMARY KEY (computation_id, number);
ALTER TABLE ONLY public.plans
    ADD CONSTRAINT plans_pkey PRIMARY KEY (computation_id);
ALTER TABLE ONLY public.results
    ADD CONSTRAINT results_pkey PRIMARY KEY (computation_id);
ALTER TABLE ONLY public.runs
    ADD CONSTRAINT runs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.seeds
    ADD CONSTRAINT seeds_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.symmetries
    ADD CONSTRAINT symmetries_pkey PRIMARY KEY (code_id);
ALTER TABLE ONLY public.tallies
    ADD CONSTRAINT tallies_pkey PRIMARY KEY (computation_id, weight);
ALTER TABLE ONLY public.test_set_words
    ADD CONSTRAINT test_set_words_pkey PRIMARY KEY (computation_id, word);
ALTER TABLE ONLY public.weights
    ADD CONSTRAINT weights_pkey PRIMARY KEY (code_id);
CREATE INDEX backlog_requested_idx ON public.backlog USING btree (code_id) WHERE (seconds > (0)::double precision);
CREATE INDEX code_search_terms_idx ON public.code_search USING gin (terms) WITH (gin_pending_list_limit='256');
CREATE INDEX codes_by_name_idx ON public.codes USING btree (lower(name) COLLATE "C", id);
CREATE INDEX codes_canonical_fingerprint_id_idx ON public.codes USING btree (canonical_fingerprint, id);
CREATE INDEX codes_covering_radius_id_idx ON public.codes USING btree (covering_radius, id);
CREATE INDEX codes_created_at_id_idx ON public.codes USING btree (created_at, id);
CREATE INDEX codes_dimension_id_idx ON public.codes USING btree (dimension, id);
CREATE INDEX codes_field_size_id_idx ON public.codes USING btree (field_size, id);
CREATE INDEX codes_fingerprint_idx ON public.codes USING btree (fingerprint);
CREATE INDEX codes_is_perfect_id_idx ON public.codes USING btree (is_perfect, id);
CREATE INDEX codes_length_dimension_idx ON public.codes USING btree (length, dimension);
CREATE INDEX codes_length_id_idx ON public.codes USING btree (length, id);
CREATE INDEX codes_minimum_distance_id_idx ON public.codes USING btree (minimum_distance, id);
CREATE UNIQUE INDEX codes_name_key ON public.codes USING btree (name);
CREATE INDEX codes_newton_radius_id_idx ON public.codes USING btree (newton_radius, id);
CREATE INDEX codes_properties_idx ON public.codes USING gin (properties);
CREATE INDEX codes_syndrome_length_idx ON public.codes USING btree (syndrome_length);
CREATE INDEX codes_tags_idx ON public.codes USING gin (tags);
CREATE INDEX codes_unexamined_idx ON public.codes USING btree (id) WHERE (NOT is_examined);
CREATE UNIQUE INDEX computations_code_id_kind_arguments_key ON public.computations USING btree (code_id, kind, arguments);
CREATE INDEX computations_status_idx ON public.computations USING btree (status);
CREATE INDEX cosets_computation_id_has_unique_leader_representative_idx ON public.cosets USING btree (computation_id, has_unique_leader, representative);
CREATE INDEX cosets_computation_id_representative_idx ON public.cosets USING btree (computation_id, representative);
CREATE INDEX leader_codewords_computation_id_in_l1_word_idx ON public.leader_codewords USING btree (computation_id, in_l1, word);
CREATE INDEX parts_unfinished_idx ON public.parts USING btree (computation_id, number) WHERE (result IS NULL);
CREATE UNIQUE INDEX runs_computation_id_part_key ON public.runs USING btree (computation_id, part);
CREATE TRIGGER atlas_code_deleted AFTER DELETE ON public.codes FOR EACH ROW WHEN ((old.tags && ARRAY['atlas'::text, 'cyclic-form'::text])) EXECUTE FUNCTION public.forget_atlas_runs();
CREATE TRIGGER atlas_code_untagged AFTER UPDATE OF tags ON public.codes FOR EACH ROW WHEN ((('atlas'::text = ANY (old.tags)) AND (NOT ('atlas'::text = ANY (new.tags))))) EXECUTE FUNCTION public.forget_atlas_runs();
CREATE TRIGGER classes_stored AFTER INSERT ON public.json_results FOR EACH ROW WHEN (((new.number = 0) AND (new.content @> '{"isCompletelyRegular": true}'::jsonb))) EXECUTE FUNCTION public.note_regularity();
CREATE TRIGGER code_added AFTER INSERT ON public.codes FOR EACH ROW EXECUTE FUNCTION public.index_for_search();
CREATE TRIGGER code_deleted AFTER DELETE ON public.codes FOR EACH ROW EXECUTE FUNCTION public.notify_row_id('matphi_code_deleted');
CREATE TRIGGER code_relabelled AFTER UPDATE ON public.codes FOR EACH ROW WHEN ((((((old.name IS DISTINCT FROM new.name) OR (old.description IS DISTINCT FROM new.description)) OR (old.tags IS DISTINCT FROM new.tags)) OR (old.canonical_fingerprint IS DISTINCT FROM new.canonical_fingerprint)) OR (old.properties IS DISTINCT FROM new.properties))) EXECUTE FUNCTION public.index_for_search();
CREATE TRIGGER codes_added AFTER INSERT ON public.codes REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.add_to_backlog();
CREATE TRIGGER computation_changed AFTER UPDATE ON public.computations FOR EACH ROW WHEN (((old.status <> new.status) OR (old.progress <> new.progress) OR (old.parts <> new.parts))) EXECUTE FUNCTION public.notify_row_id('matphi_computation_changed');
CREATE TRIGGER computation_deleted AFTER DELETE ON public.computations FOR EACH ROW EXECUTE FUNCTION public.notify_row_id('matphi_computation_changed');
CREATE TRIGGER derive_properties BEFORE INSERT OR UPDATE OF properties, minimum_distance, covering_radius ON public.codes FOR EACH ROW EXECUTE FUNCTION public.derive_properties();
ALTER TABLE ONLY public.analyses
    ADD CONSTRAINT analyses_code_id_fkey FOREIGN KEY (code_id) REFERENCES public.codes(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.backlog
    ADD CONSTRAINT backlog_code_id_fkey FOREIGN KEY (code_id) REFERENCES public.codes(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.binomials
    ADD CONSTRAINT binomials_computation_id_fkey FOREIGN KEY (computation_id) REFERENCES public.results(computation_id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.code_search
    ADD CONSTRAINT code_search_code_id_fkey FOREIGN KEY (code_id) REFERENCES public.codes(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.computations
    ADD CONSTRAINT computations_code_id_fkey FOREIGN KEY (code_id) REFERENCES public.codes(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.cosets
    ADD CONSTRAINT cosets_computation_id_fkey FOREIGN KEY (computation_id) REFERENCES public.results(computation_id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.distances
    ADD CONSTRAINT distances_code_id_fkey FOREIGN KEY (code_id) REFERENCES public.codes(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.json_results
    ADD CONSTRAINT json_results_computation_id_fkey FOREIGN KEY (computation_id) REFERENCES public.computations(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.leader_codewords
    ADD CONSTRAINT leader_codewords_computation_id_fkey FOREIGN KEY (computation_id) REFERENCES public.results(computation_id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.leaders
    ADD CONSTRAINT leaders_computation_id_fkey FOREIGN KEY (computation_id) REFERENCES public.results(computation_id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.matrices
    ADD CONSTRAINT matrices_code_id_fkey FOREIGN KEY (code_id) REFERENCES public.codes(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.parts
    ADD CONSTRAINT parts_computation_id_fkey FOREIGN KEY (computation_id) REFERENCES public.plans(computation_id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.plans
    ADD CONSTRAINT plans_computation_id_fkey FOREIGN KEY (computation_id) REFERENCES public.computations(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.results
    ADD CONSTRAINT results_computation_id_fkey FOREIGN KEY (computation_id) REFERENCES public.computations(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.runs
    ADD CONSTRAINT runs_computation_id_fkey FOREIGN KEY (computation_id) REFERENCES public.computations(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.symmetries
    ADD CONSTRAINT symmetries_code_id_fkey FOREIGN KEY (code_id) REFERENCES public.codes(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.tallies
    ADD CONSTRAINT tallies_computation_id_fkey FOREIGN KEY (computation_id) REFERENCES public.results(computation_id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.test_set_words
    ADD CONSTRAINT test_set_words_computation_id_fkey FOREIGN KEY (computation_id) REFERENCES public.results(computation_id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.weights
    ADD CONSTRAINT weights_code_id_fkey FOREIGN KEY (code_id) REFERENCES public.codes(id) ON UPDATE CASCADE ON DELETE CASCADE;
