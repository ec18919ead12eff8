CREATE TYPE "GameStatus" AS ENUM ('FINISHED', 'VOID');

CREATE TYPE "Role" AS ENUM ('READER', 'REPORTER', 'ADMIN');

CREATE TYPE "Section" AS ENUM ('RANKED', 'UNRANKED', 'HIDDEN');

CREATE TABLE "User" (
    "key" SERIAL NOT NULL,
    "id" TEXT COLLATE "C" NOT NULL,
    "name" TEXT,
    "club" TEXT,
    "country" TEXT,
    "metadata" JSONB,
    "mergedIntoKey" INTEGER,
    "erased" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "User_pkey" PRIMARY KEY ("key")
);

CREATE TABLE "Variant" (
    "key" SERIAL NOT NULL,
    "id" TEXT COLLATE "C" NOT NULL,
    "name" TEXT NOT NULL,
    "settings" JSONB NOT NULL,
    "parentKey" INTEGER,
    "familyKey" INTEGER NOT NULL,

    CONSTRAINT "Variant_pkey" PRIMARY KEY ("key")
);

CREATE TABLE "Game" (
    "key" BIGSERIAL NOT NULL,
    "id" TEXT COLLATE "C" NOT NULL,
    "variantKey" INTEGER NOT NULL,
    "status" "GameStatus" NOT NULL,
    "playedAt" TIMESTAMP(3) NOT NULL,
    "rated" BOOLEAN NOT NULL,
    "neutral" BOOLEAN NOT NULL,
    "handicap" DOUBLE PRECISION NOT NULL,
    "weight" SMALLINT NOT NULL,
    "eventKey" INTEGER,
    "metadata" JSONB,
    "scrubbed" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Game_pkey" PRIMARY KEY ("key")
);

CREATE TABLE "Participant" (
    "gameKey" BIGINT NOT NULL,
    "playedAt" TIMESTAMP(3) NOT NULL,
    "userKey" INTEGER NOT NULL,
    "side" SMALLINT NOT NULL,
    "seat" SMALLINT NOT NULL,
    "score" DOUBLE PRECISION,
    "place" INTEGER,

    CONSTRAINT "Participant_pkey" PRIMARY KEY ("gameKey","side","seat")
);

CREATE TABLE "Revision" (
    "key" BIGSERIAL NOT NULL,
    "gameKey" BIGINT NOT NULL,
    "at" TIMESTAMP(3) NOT NULL,
    "action" TEXT NOT NULL,
    "reason" TEXT,
    "by" TEXT NOT NULL,
    "previous" JSONB NOT NULL,
    "userKeys" INTEGER[],

    CONSTRAINT "Revision_pkey" PRIMARY KEY ("key")
);

CREATE TABLE "Event" (
    "key" SERIAL NOT NULL,
    "id" TEXT COLLATE "C" NOT NULL,
    "name" TEXT NOT NULL,
    "variantKey" INTEGER NOT NULL,
    "finished" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Event_pkey" PRIMARY KEY ("key")
);

CREATE TABLE "StartingRating" (
    "userKey" INTEGER NOT NULL,
    "variantKey" INTEGER NOT NULL,
    "rating" DOUBLE PRECISION NOT NULL,
    "deviation" DOUBLE PRECISION,
    "volatility" DOUBLE PRECISION,
    "lastPlayedAt" TIMESTAMP(3),
    "setAt" TIMESTAMP(3) NOT NULL,
    "setBy" TEXT NOT NULL,

    CONSTRAINT "StartingRating_pkey" PRIMARY KEY ("userKey","variantKey")
);

CREATE TABLE "ApiKey" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "role" "Role" NOT NULL,
    "variants" TEXT[],
    "secretHash" TEXT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL,
    "revokedAt" TIMESTAMP(3),

    CONSTRAINT "ApiKey_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Rating" (
    "userKey" INTEGER NOT NULL,
    "variantKey" INTEGER NOT NULL,
    "at" TIMESTAMP(3) NOT NULL,
    "turn" BIGINT NOT NULL,
    "rating" DOUBLE PRECISION NOT NULL,
    "deviation" DOUBLE PRECISION NOT NULL,
    "volatility" DOUBLE PRECISION NOT NULL,
    "lastPlayedAt" TIMESTAMP(3),
    "rankedUntil" TIMESTAMP(3),
    "peak" DOUBLE PRECISION,
    "peakAt" TIMESTAMP(3),
    "peakTurn" BIGINT,
    "games" INTEGER NOT NULL,
    "wins" INTEGER NOT NULL,
    "draws" INTEGER NOT NULL,
    "losses" INTEGER NOT NULL,
    "section" "Section" NOT NULL,
    "userId" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "Rating_pkey" PRIMARY KEY ("userKey","variantKey")
);

CREATE TABLE "RatingSnapshot" (
    "userKey" INTEGER NOT NULL,
    "variantKey" INTEGER NOT NULL,
    "at" TIMESTAMP(3) NOT NULL,
    "turn" BIGINT NOT NULL,
    "rating" DOUBLE PRECISION NOT NULL,
    "deviation" DOUBLE PRECISION NOT NULL,
    "volatility" DOUBLE PRECISION NOT NULL,
    "lastPlayedAt" TIMESTAMP(3),
    "rankedUntil" TIMESTAMP(3),
    "peak" DOUBLE PRECISION,
    "peakAt" TIMESTAMP(3),
    "peakTurn" BIGINT,
    "games" INTEGER NOT NULL,
    "wins" INTEGER NOT NULL,
    "draws" INTEGER NOT NULL,
    "losses" INTEGER NOT NULL,
    "ratingBefore" DOUBLE PRECISION NOT NULL,
    "deviationBefore" DOUBLE PRECISION NOT NULL,
    "volatilityBefore" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "RatingSnapshot_pkey" PRIMARY KEY ("userKey","variantKey","at","turn")
);

CREATE TABLE "PendingResult" (
    "userKey" INTEGER NOT NULL,
    "variantKey" INTEGER NOT NULL,
    "at" TIMESTAMP(3) NOT NULL,
    "turn" BIGINT NOT NULL,
    "score" DOUBLE PRECISION NOT NULL,
    "opponentRating" DOUBLE PRECISION NOT NULL,
    "opponentDeviation" DOUBLE PRECISION NOT NULL,
    "opponentVolatility" DOUBLE PRECISION NOT NULL,
    "dueAt" TIMESTAMP(3),
    "ratedAt" TIMESTAMP(3),
    "ratedTurn" BIGINT,
    "eventKey" INTEGER,
    "weight" SMALLINT NOT NULL,

    CONSTRAINT "PendingResult_pkey" PRIMARY KEY ("userKey","variantKey","at","turn")
);

CREATE TABLE "RatingBucket" (
    "variantKey" INTEGER NOT NULL,
    "floor" INTEGER NOT NULL,
    "players" INTEGER NOT NULL,

    CONSTRAINT "RatingBucket_pkey" PRIMARY KEY ("variantKey","floor")
);

CREATE TABLE "Tally" (
    "variantKey" INTEGER NOT NULL,
    "games" BIGINT NOT NULL DEFAULT 0,
    "players" INTEGER NOT NULL DEFAULT 0,
    "updates" BIGINT NOT NULL DEFAULT 0,

    CONSTRAINT "Tally_pkey" PRIMARY KEY ("variantKey")
);

CREATE TABLE "UpdateBatch" (
    "variantKey" INTEGER NOT NULL,
    "last" BIGINT NOT NULL,
    "writtenAt" TIMESTAMP(3) NOT NULL,
    "updates" JSON NOT NULL,

    CONSTRAINT "UpdateBatch_pkey" PRIMARY KEY ("variantKey","last")
);

CREATE UNIQUE INDEX "User_id_key" ON "User"("id");

CREATE INDEX "User_mergedIntoKey_idx" ON "User"("mergedIntoKey") WHERE ("mergedIntoKey" IS NOT NULL);

CREATE UNIQUE INDEX "Variant_id_key" ON "Variant"("id");

CREATE INDEX "Variant_familyKey_idx" ON "Variant"("familyKey");

CREATE UNIQUE INDEX "Game_id_key" ON "Game"("id");

CREATE INDEX "Game_variantKey_playedAt_key_idx" ON "Game"("variantKey", "playedAt", "key");

CREATE INDEX "Game_eventKey_playedAt_key_idx" ON "Game"("eventKey", "playedAt", "key") WHERE ("eventKey" IS NOT NULL);

CREATE INDEX "Participant_userKey_playedAt_gameKey_idx" ON "Participant"("userKey", "playedAt", "gameKey");

CREATE INDEX "Revision_gameKey_idx" ON "Revision"("gameKey");

CREATE INDEX "Revision_userKeys_idx" ON "Revision" USING GIN ("userKeys");

CREATE UNIQUE INDEX "Event_id_key" ON "Event"("id");

CREATE INDEX "StartingRating_variantKey_idx" ON "StartingRating"("variantKey");

CREATE UNIQUE INDEX "ApiKey_secretHash_key" ON "ApiKey"("secretHash");

CREATE INDEX "Rating_variantKey_rankedUntil_idx" ON "Rating"("variantKey", "rankedUntil") WHERE (section = 'RANKED'::"Section");

CREATE INDEX "PendingResult_userKey_variantKey_ratedAt_idx" ON "PendingResult"("userKey", "variantKey", "ratedAt");

CREATE INDEX "PendingResult_dueAt_idx" ON "PendingResult"("dueAt") WHERE (("ratedAt" IS NULL) AND ("dueAt" IS NOT NULL));

ALTER TABLE "User" ADD CONSTRAINT "User_mergedIntoKey_fkey" FOREIGN KEY ("mergedIntoKey") REFERENCES "User"("key") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Variant" ADD CONSTRAINT "Variant_parentKey_fkey" FOREIGN KEY ("parentKey") REFERENCES "Variant"("key") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Game" ADD CONSTRAINT "Game_variantKey_fkey" FOREIGN KEY ("variantKey") REFERENCES "Variant"("key") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Game" ADD CONSTRAINT "Game_eventKey_fkey" FOREIGN KEY ("eventKey") REFERENCES "Event"("key") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Participant" ADD CONSTRAINT "Participant_gameKey_fkey" FOREIGN KEY ("gameKey") REFERENCES "Game"("key") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Participant" ADD CONSTRAINT "Participant_userKey_fkey" FOREIGN KEY ("userKey") REFERENCES "User"("key") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Revision" ADD CONSTRAINT "Revision_gameKey_fkey" FOREIGN KEY ("gameKey") REFERENCES "Game"("key") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Event" ADD CONSTRAINT "Event_variantKey_fkey" FOREIGN KEY ("variantKey") REFERENCES "Variant"("key") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "StartingRating" ADD CONSTRAINT "StartingRating_userKey_fkey" FOREIGN KEY ("userKey") REFERENCES "User"("key") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "StartingRating" ADD CONSTRAINT "StartingRating_variantKey_fkey" FOREIGN KEY ("variantKey") REFERENCES "Variant"("key") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Rating" ADD CONSTRAINT "Rating_userKey_fkey" FOREIGN KEY ("userKey") REFERENCES "User"("key") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Rating" ADD CONSTRAINT "Rating_variantKey_fkey" FOREIGN KEY ("variantKey") REFERENCES "Variant"("key") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "RatingSnapshot" ADD CONSTRAINT "RatingSnapshot_userKey_fkey" FOREIGN KEY ("userKey") REFERENCES "User"("key") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "PendingResult" ADD CONSTRAINT "PendingResult_userKey_fkey" FOREIGN KEY ("userKey") REFERENCES "User"("key") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Tally" ADD CONSTRAINT "Tally_variantKey_fkey" FOREIGN KEY ("variantKey") REFERENCES "Variant"("key") ON DELETE RESTRICT ON UPDATE CASCADE;

-- The leaderboard's order. With the rating negated, one row comparison finds any place in it.
CREATE INDEX "Rating_board_idx" ON "Rating" ("variantKey", "section", (-"rating"), "userId");

-- These rows change with every commit: room on each page lets them do so in place.
ALTER TABLE "RatingBucket" SET (fillfactor = 50);
ALTER TABLE "Tally" SET (fillfactor = 10);

-- Hand-written statements pass times as milliseconds since 1970.
CREATE FUNCTION from_ms(ms double precision) RETURNS timestamp
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN (timestamp 'epoch' + ms * interval '1 millisecond')::timestamp(3);

CREATE FUNCTION to_ms(moment timestamp) RETURNS double precision
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN round(date_part('epoch', moment) * 1000);

CREATE FUNCTION clock_ms() RETURNS double precision
  LANGUAGE sql STABLE PARALLEL SAFE
  RETURN floor(date_part('epoch', statement_timestamp()) * 1000);
