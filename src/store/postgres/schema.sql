-- Runs as one transaction. The lock lets several nodes start at once.
SELECT pg_advisory_xact_lock(1919249007, -1);

-- Keys are bytes, so they sort as in sled whatever the database's collation.
CREATE TABLE IF NOT EXISTS rejoinder_records (
    key bytea PRIMARY KEY,
    value bytea NOT NULL,
    -- A hash of the value; null for a counter.
    version bigint
);

-- Applies the writes and gives true if every guarded key has its version (null: is absent).
-- A write with neither a value nor an amount deletes.
CREATE OR REPLACE FUNCTION rejoinder_commit_1(
    guard_keys bytea[], guard_versions bigint[], keys bytea[], new_values bytea[], versions bigint[], amounts bigint[]
) RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
    guarded bytea;
    stored bigint;
BEGIN
    -- An absent key has no row to lock. Buckets bound the locks that a large batch holds.
    PERFORM pg_advisory_xact_lock(1919249007, bucket)
    FROM (SELECT DISTINCT hashtext(encode(k, 'hex')) & 2047 AS bucket FROM unnest(guard_keys) k ORDER BY 1) buckets;

    FOR i IN 1 .. cardinality(guard_keys) LOOP
        guarded := guard_keys[i];
        SELECT coalesce(version, 0) INTO stored FROM rejoinder_records WHERE key = guarded FOR UPDATE;
        IF stored IS DISTINCT FROM guard_versions[i] THEN
            RETURN false;
        END IF;
    END LOOP;

    DELETE FROM rejoinder_records WHERE key = ANY (
        ARRAY(SELECT k FROM unnest(keys, new_values, amounts) w(k, v, amount) WHERE v IS NULL AND amount IS NULL)
    );
    INSERT INTO rejoinder_records
    SELECT * FROM unnest(keys, new_values, versions) w(k, v, version) WHERE v IS NOT NULL
    ON CONFLICT (key) DO UPDATE SET value = excluded.value, version = excluded.version;
    -- Counters are shared by many turns, so they are locked last.
    INSERT INTO rejoinder_records AS old (key, value)
    SELECT k, convert_to(amount::text, 'UTF8') FROM unnest(keys, amounts) w(k, amount) WHERE amount IS NOT NULL
    ON CONFLICT (key) DO UPDATE SET version = NULL, value = convert_to(
        (convert_from(old.value, 'UTF8')::bigint + convert_from(excluded.value, 'UTF8')::bigint)::text, 'UTF8'
    );
    RETURN true;
END
$$;
