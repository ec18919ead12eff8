-- Refuses writes by hand to anything but users' profiles and variants' names. Rungs' own writes pass
-- because they set rungs.writer. PostgreSQL tests that in each trigger's WHEN, without a function call.

CREATE FUNCTION refuse_write() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% on "%" is refused: this data is read-only, and only Rungs writes it', TG_OP, TG_TABLE_NAME
    USING ERRCODE = 'insufficient_privilege',
          HINT = 'Ratings are computed from games. Report or correct a game through the API instead.';
END $$;

-- The trigger's arguments name the columns that may change, so that a new column is protected by itself.
CREATE FUNCTION refuse_other_columns() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF to_jsonb(NEW) - TG_ARGV IS DISTINCT FROM to_jsonb(OLD) - TG_ARGV THEN
    RAISE EXCEPTION 'UPDATE on "%" is refused: all but % is read-only', TG_TABLE_NAME, array_to_string(TG_ARGV, ', ')
      USING ERRCODE = 'insufficient_privilege', HINT = 'Make this change through the API instead.';
  END IF;
  RETURN NEW;
END $$;

-- Once for each statement, so that the cost does not grow with the rows. A cascade fires it too.
CREATE PROCEDURE guard_table(name text, operations text DEFAULT 'INSERT OR UPDATE OR DELETE OR TRUNCATE')
LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format(
    'CREATE TRIGGER read_only BEFORE %s ON %I FOR EACH STATEMENT
       WHEN (current_setting(''rungs.writer'', true) IS DISTINCT FROM ''ledger'') EXECUTE FUNCTION refuse_write()',
    operations, name);
END $$;

CALL guard_table('Game');
CALL guard_table('Participant');
CALL guard_table('Revision');
CALL guard_table('Event');
CALL guard_table('StartingRating');
CALL guard_table('ApiKey');
CALL guard_table('Rating');
CALL guard_table('RatingSnapshot');
CALL guard_table('PendingResult');
CALL guard_table('RatingBucket');
CALL guard_table('Tally');
CALL guard_table('UpdateBatch');
CALL guard_table('Variant', 'INSERT OR DELETE OR TRUNCATE');
CALL guard_table('User', 'DELETE OR TRUNCATE');

CREATE TRIGGER read_only_columns BEFORE UPDATE ON "Variant" FOR EACH ROW
  WHEN (current_setting('rungs.writer', true) IS DISTINCT FROM 'ledger')
  EXECUTE FUNCTION refuse_other_columns('name');

CREATE TRIGGER read_only_columns BEFORE UPDATE ON "User" FOR EACH ROW
  WHEN (current_setting('rungs.writer', true) IS DISTINCT FROM 'ledger')
  EXECUTE FUNCTION refuse_other_columns('name', 'club', 'country', 'metadata');

CREATE TRIGGER only_plain_users BEFORE INSERT ON "User" FOR EACH ROW
  WHEN ((NEW.erased OR NEW."mergedIntoKey" IS NOT NULL)
        AND current_setting('rungs.writer', true) IS DISTINCT FROM 'ledger')
  EXECUTE FUNCTION refuse_write();

-- The API could never name a user with any other id.
ALTER TABLE "User" ADD CONSTRAINT "User_id_is_trimmed_nfc_text"
  CHECK (length(id) BETWEEN 1 AND 200 AND id = btrim(id) AND id IS NFC NORMALIZED AND id !~ '[\x01-\x1f\x7f]');
