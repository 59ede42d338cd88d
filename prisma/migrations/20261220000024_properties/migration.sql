ALTER TABLE "codes"
    ADD COLUMN "properties" TEXT[] DEFAULT ARRAY[]::TEXT[],
    ADD COLUMN "is_examined" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "analyses" ADD COLUMN "method" TEXT;

ALTER TABLE "computations" ADD COLUMN "version" TEXT;

CREATE INDEX "codes_properties_idx" ON "codes" USING GIN ("properties");
CREATE INDEX "codes_unexamined_idx" ON "codes" ("id") WHERE NOT "is_examined";

-- The properties that follow from d and the covering radius, as in src/engine/properties. They are
-- added here, so that they become visible together with those values.
CREATE FUNCTION "derive_properties"() RETURNS trigger LANGUAGE plpgsql AS $$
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

CREATE TRIGGER "derive_properties"
    BEFORE INSERT OR UPDATE OF "properties", "minimum_distance", "covering_radius" ON "codes"
    FOR EACH ROW EXECUTE FUNCTION "derive_properties"();

CREATE FUNCTION "note_regularity"() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    UPDATE "codes" SET "properties" = "properties" || ARRAY['COMPLETELY_REGULAR']
    WHERE "id" = (SELECT "code_id" FROM "computations" WHERE "id" = NEW."computation_id");
    RETURN NULL;
END
$$;

-- Only the result of COSET_CLASSES has this key.
CREATE TRIGGER "classes_stored" AFTER INSERT ON "json_results" FOR EACH ROW
    WHEN (NEW."number" = 0 AND NEW."content" @> '{"isCompletelyRegular": true}')
    EXECUTE FUNCTION "note_regularity"();

-- A search finds a property by the term " p" and its name.
CREATE OR REPLACE FUNCTION "index_for_search"() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    INSERT INTO "code_search"
    SELECT "code_id", "words",
        "terms" || array_to_tsvector(ARRAY(SELECT ' p' || lower(name) FROM unnest(NEW."properties") AS name))
    FROM "search_row"(NEW)
    ON CONFLICT ("code_id") DO UPDATE SET "words" = excluded."words", "terms" = excluded."terms";
    RETURN NULL;
END
$$;

CREATE OR REPLACE TRIGGER "code_relabelled" AFTER UPDATE ON "codes" FOR EACH ROW
    WHEN ((OLD."name", OLD."description", OLD."tags", OLD."canonical_fingerprint", OLD."properties")
        IS DISTINCT FROM (NEW."name", NEW."description", NEW."tags", NEW."canonical_fingerprint", NEW."properties"))
    EXECUTE FUNCTION "index_for_search"();

UPDATE "codes" SET "properties" = ARRAY['COMPLETELY_REGULAR'] WHERE "id" IN (
    SELECT "code_id" FROM "computations" JOIN "json_results" ON "computation_id" = "id"
    WHERE "kind" = 'COSET_CLASSES' AND "number" = 0 AND "content" @> '{"isCompletelyRegular": true}');

UPDATE "codes" SET "properties" = "properties"
WHERE "minimum_distance" = "length" - "dimension" + 1 OR "covering_radius" <= ("minimum_distance" + 1) / 2;

CREATE TABLE "atlas_runs" (
    "id" SERIAL NOT NULL,
    "max_redundancy" INTEGER NOT NULL,
    "max_cyclic_length" INTEGER NOT NULL,
    "all_codes" INTEGER NOT NULL,

    CONSTRAINT "atlas_runs_pkey" PRIMARY KEY ("id")
);

-- Once a class may have left the atlas, what its runs covered is no longer known to be there.
CREATE FUNCTION "forget_atlas_runs"() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    DELETE FROM "atlas_runs";
    RETURN NULL;
END
$$;

CREATE TRIGGER "atlas_code_deleted" AFTER DELETE ON "codes" FOR EACH ROW
    WHEN (OLD."tags" && ARRAY['atlas', 'cyclic-form']) EXECUTE FUNCTION "forget_atlas_runs"();

CREATE TRIGGER "atlas_code_untagged" AFTER UPDATE OF "tags" ON "codes" FOR EACH ROW
    WHEN ('atlas' = ANY (OLD."tags") AND NOT 'atlas' = ANY (NEW."tags"))
    EXECUTE FUNCTION "forget_atlas_runs"();
