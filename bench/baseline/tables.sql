CREATE TABLE "User" (id text PRIMARY KEY, name text NOT NULL);

CREATE TABLE "Rating" (
  variant text NOT NULL,
  "userId" text NOT NULL REFERENCES "User",
  rating float8 NOT NULL DEFAULT 1500,
  deviation float8 NOT NULL DEFAULT 350,
  volatility float8 NOT NULL DEFAULT 0.06,
  games int NOT NULL DEFAULT 0,
  PRIMARY KEY (variant, "userId")
);
CREATE INDEX ON "Rating" (variant, rating DESC, "userId");

CREATE TABLE "Game" (id text PRIMARY KEY, variant text NOT NULL, "playedAt" timestamp(3) NOT NULL DEFAULT now());

CREATE TABLE "History" (
  "gameId" text NOT NULL REFERENCES "Game",
  side int NOT NULL,
  "userId" text NOT NULL,
  "playedAt" timestamp(3) NOT NULL,
  score float8 NOT NULL,
  rating float8 NOT NULL,
  deviation float8 NOT NULL,
  volatility float8 NOT NULL,
  PRIMARY KEY ("gameId", side)
);
CREATE INDEX ON "History" ("userId", "playedAt");
