ALTER TYPE "GameStatus" ADD VALUE 'FORFEITED';
ALTER TYPE "GameStatus" ADD VALUE 'OPEN';
ALTER TYPE "GameStatus" ADD VALUE 'IN_PROGRESS';
ALTER TYPE "GameStatus" ADD VALUE 'ABORTED';

CREATE TYPE "EventFormat" AS ENUM ('SWISS', 'ROUND_ROBIN', 'OPEN');

ALTER TABLE "Game" ADD COLUMN "round" INTEGER, ADD COLUMN "seats" JSONB, ADD COLUMN "unratedBecause" TEXT;

ALTER TABLE "Participant"
  ADD COLUMN "forfeit" BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN "declined" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "Event" ADD COLUMN "format" "EventFormat" NOT NULL DEFAULT 'OPEN', ADD COLUMN "plannedRounds" INTEGER;

CREATE TABLE "Entrant" (
    "key" SERIAL NOT NULL,
    "eventKey" INTEGER NOT NULL,
    "userKey" INTEGER NOT NULL,
    "withdrawn" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Entrant_pkey" PRIMARY KEY ("key")
);

CREATE TABLE "Bye" (
    "eventKey" INTEGER NOT NULL,
    "round" INTEGER NOT NULL,
    "userKey" INTEGER NOT NULL,
    "team" INTEGER NOT NULL,
    "points" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "Bye_pkey" PRIMARY KEY ("eventKey","round","userKey")
);

CREATE TABLE "Ticket" (
    "userKey" INTEGER NOT NULL,
    "variantKey" INTEGER NOT NULL,
    "joinedAt" TIMESTAMP(3) NOT NULL,
    "expiresAt" TIMESTAMP(3) NOT NULL,
    "rating" DOUBLE PRECISION NOT NULL,
    "deviation" DOUBLE PRECISION NOT NULL,
    "lastOpponentKey" INTEGER,
    "sideBalance" DOUBLE PRECISION NOT NULL,
    "gameId" TEXT,

    CONSTRAINT "Ticket_pkey" PRIMARY KEY ("userKey","variantKey")
);

CREATE UNIQUE INDEX "Entrant_eventKey_userKey_key" ON "Entrant"("eventKey", "userKey");

CREATE INDEX "Ticket_variantKey_expiresAt_idx" ON "Ticket"("variantKey", "expiresAt") WHERE ("gameId" IS NULL);

ALTER TABLE "Entrant" ADD CONSTRAINT "Entrant_eventKey_fkey" FOREIGN KEY ("eventKey") REFERENCES "Event"("key") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Entrant" ADD CONSTRAINT "Entrant_userKey_fkey" FOREIGN KEY ("userKey") REFERENCES "User"("key") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Bye" ADD CONSTRAINT "Bye_eventKey_fkey" FOREIGN KEY ("eventKey") REFERENCES "Event"("key") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Bye" ADD CONSTRAINT "Bye_userKey_fkey" FOREIGN KEY ("userKey") REFERENCES "User"("key") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Ticket" ADD CONSTRAINT "Ticket_userKey_fkey" FOREIGN KEY ("userKey") REFERENCES "User"("key") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Ticket" ADD CONSTRAINT "Ticket_variantKey_fkey" FOREIGN KEY ("variantKey") REFERENCES "Variant"("key") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL guard_table('Entrant');
CALL guard_table('Bye');
CALL guard_table('Ticket');
