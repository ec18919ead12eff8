--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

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

--
-- Name: EventFormat; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public."EventFormat" AS ENUM (
    'SWISS',
    'ROUND_ROBIN',
    'OPEN'
);


--
-- Name: GameStatus; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public."GameStatus" AS ENUM (
    'FINISHED',
    'VOID',
    'FORFEITED',
    'OPEN',
    'IN_PROGRESS',
    'ABORTED'
);


--
-- Name: Role; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public."Role" AS ENUM (
    'READER',
    'REPORTER',
    'ADMIN'
);


--
-- Name: Section; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public."Section" AS ENUM (
    'RANKED',
    'UNRANKED',
    'HIDDEN'
);


--
-- Name: clock_ms(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.clock_ms() RETURNS double precision
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN floor((date_part('epoch'::text, statement_timestamp()) * (1000)::double precision));


--
-- Name: from_ms(double precision); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.from_ms(ms double precision) RETURNS timestamp without time zone
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (('1970-01-01 00:00:00'::timestamp without time zone + (ms * '00:00:00.001'::interval)))::timestamp(3) without time zone;


--
-- Name: guard_table(text, text); Type: PROCEDURE; Schema: public; Owner: -
--

CREATE PROCEDURE public.guard_table(IN name text, IN operations text DEFAULT 'INSERT OR UPDATE OR DELETE OR TRUNCATE'::text)
    LANGUAGE plpgsql
    AS $$
BEGIN
  EXECUTE format(
    'CREATE TRIGGER read_only BEFORE %s ON %I FOR EACH STATEMENT
       WHEN (current_setting(''rungs.writer'', true) IS DISTINCT FROM ''ledger'') EXECUTE FUNCTION refuse_write()',
    operations, name);
END $$;


--
-- Name: refuse_other_columns(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.refuse_other_columns() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  IF to_jsonb(NEW) - TG_ARGV IS DISTINCT FROM to_jsonb(OLD) - TG_ARGV THEN
    RAISE EXCEPTION 'UPDATE on "%" is refused: all but % is read-only', TG_TABLE_NAME, array_to_string(TG_ARGV, ', ')
      USING ERRCODE = 'insufficient_privilege', HINT = 'Make this change through the API instead.';
  END IF;
  RETURN NEW;
END $$;


--
-- Name: refuse_write(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.refuse_write() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  RAISE EXCEPTION '% on "%" is refused: this data is read-only, and only Rungs writes it', TG_OP, TG_TABLE_NAME
    USING ERRCODE = 'insufficient_privilege',
          HINT = 'Ratings are computed from games. Report or correct a game through the API instead.';
END $$;


--
-- Name: to_ms(timestamp without time zone); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.to_ms(moment timestamp without time zone) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN round((date_part('epoch'::text, moment) * (1000)::double precision));


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: ApiKey; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public."ApiKey" (
    id text NOT NULL,
    name text NOT NULL,
    role public."Role" NOT NULL,
    variants text[],
    "secretHash" text NOT NULL,
    "createdAt" timestamp(3) without time zone NOT NULL,
    "revokedAt" timestamp(3) without time zone
);


--
-- Name: Bye; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public."Bye" (
    "eventKey" integer NOT NULL,
    round integer NOT NULL,
    "userKey" integer NOT NULL,
    team integer NOT NULL,
    points double precision NOT NULL
);


--
-- Name: Entrant; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public."Entrant" (
    key integer NOT NULL,
    "eventKey" integer NOT NULL,
    "userKey" integer NOT NULL,
    withdrawn boolean DEFAULT false NOT NULL
);


--
-- Name: Entrant_key_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public."Entrant_key_seq"
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: Entrant_key_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public."Entrant_key_seq" OWNED BY public."Entrant".key;


--
-- Name: Event; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public."Event" (
    key integer NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    "variantKey" integer NOT NULL,
    finished boolean DEFAULT false NOT NULL,
    format public."EventFormat" DEFAULT 'OPEN'::public."EventFormat" NOT NULL,
    "plannedRounds" integer
);


--
-- Name: Event_key_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public."Event_key_seq"
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: Event_key_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public."Event_key_seq" OWNED BY public."Event".key;


--
-- Name: Game; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public."Game" (
    key bigint NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    "variantKey" integer NOT NULL,
    status public."GameStatus" NOT NULL,
    "playedAt" timestamp(3) without time zone NOT NULL,
    rated boolean NOT NULL,
    neutral boolean NOT NULL,
    handicap double precision NOT NULL,
    weight smallint NOT NULL,
    "eventKey" integer,
    metadata jsonb,
    scrubbed boolean DEFAULT false NOT NULL,
    round integer,
    seats jsonb,
    "unratedBecause" text
);


--
-- Name: Game_key_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public."Game_key_seq"
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: Game_key_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public."Game_key_seq" OWNED BY public."Game".key;


--
-- Name: ImportedFile; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public."ImportedFile" (
    key integer NOT NULL,
    "variantKey" integer NOT NULL,
    name text NOT NULL,
    "gameIds" text[]
);


--
-- Name: ImportedFile_key_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public."ImportedFile_key_seq"
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: ImportedFile_key_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public."ImportedFile_key_seq" OWNED BY public."ImportedFile".key;


--
-- Name: Participant; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public."Participant" (
    "gameKey" bigint NOT NULL,
    "playedAt" timestamp(3) without time zone NOT NULL,
    "userKey" integer NOT NULL,
    side smallint NOT NULL,
    seat smallint NOT NULL,
    score double precision,
    place integer,
    forfeit boolean DEFAULT false NOT NULL,
    declined boolean DEFAULT false NOT NULL
);


--
-- Name: PendingResult; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public."PendingResult" (
    "userKey" integer NOT NULL,
    "variantKey" integer NOT NULL,
    at timestamp(3) without time zone NOT NULL,
    turn bigint NOT NULL,
    score double precision NOT NULL,
    "opponentRating" double precision NOT NULL,
    "opponentDeviation" double precision NOT NULL,
    "opponentVolatility" double precision NOT NULL,
    "dueAt" timestamp(3) without time zone,
    "ratedAt" timestamp(3) without time zone,
    "ratedTurn" bigint,
    "eventKey" integer,
    weight smallint NOT NULL
);


--
-- Name: Rating; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public."Rating" (
    "userKey" integer NOT NULL,
    "variantKey" integer NOT NULL,
    at timestamp(3) without time zone NOT NULL,
    turn bigint NOT NULL,
    rating double precision NOT NULL,
    deviation double precision NOT NULL,
    volatility double precision NOT NULL,
    "lastPlayedAt" timestamp(3) without time zone,
    "rankedUntil" timestamp(3) without time zone,
    peak double precision,
    "peakAt" timestamp(3) without time zone,
    "peakTurn" bigint,
    games integer NOT NULL,
    wins integer NOT NULL,
    draws integer NOT NULL,
    losses integer NOT NULL,
    section public."Section" NOT NULL,
    "userId" text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: RatingBucket; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public."RatingBucket" (
    "variantKey" integer NOT NULL,
    floor integer NOT NULL,
    players integer NOT NULL
)
WITH (fillfactor='50');


--
-- Name: RatingSnapshot; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public."RatingSnapshot" (
    "userKey" integer NOT NULL,
    "variantKey" integer NOT NULL,
    at timestamp(3) without time zone NOT NULL,
    turn bigint NOT NULL,
    rating double precision NOT NULL,
    deviation double precision NOT NULL,
    volatility double precision NOT NULL,
    "lastPlayedAt" timestamp(3) without time zone,
    "rankedUntil" timestamp(3) without time zone,
    peak double precision,
    "peakAt" timestamp(3) without time zone,
    "peakTurn" bigint,
    games integer NOT NULL,
    wins integer NOT NULL,
    draws integer NOT NULL,
    losses integer NOT NULL,
    "ratingBefore" double precision NOT NULL,
    "deviationBefore" double precision NOT NULL,
    "volatilityBefore" double precision NOT NULL
);


--
-- Name: Revision; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public."Revision" (
    key bigint NOT NULL,
    "gameKey" bigint NOT NULL,
    at timestamp(3) without time zone NOT NULL,
    action text NOT NULL,
    reason text,
    by text NOT NULL,
    previous jsonb NOT NULL,
    "userKeys" integer[]
);


--
-- Name: Revision_key_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public."Revision_key_seq"
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: Revision_key_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public."Revision_key_seq" OWNED BY public."Revision".key;


--
-- Name: StartingRating; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public."StartingRating" (
    "userKey" integer NOT NULL,
    "variantKey" integer NOT NULL,
    rating double precision NOT NULL,
    deviation double precision,
    volatility double precision,
    "lastPlayedAt" timestamp(3) without time zone,
    "setAt" timestamp(3) without time zone NOT NULL,
    "setBy" text NOT NULL
);


--
-- Name: Tally; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public."Tally" (
    "variantKey" integer NOT NULL,
    games bigint DEFAULT 0 NOT NULL,
    players integer DEFAULT 0 NOT NULL,
    updates bigint DEFAULT 0 NOT NULL
)
WITH (fillfactor='10');


--
-- Name: Ticket; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public."Ticket" (
    "userKey" integer NOT NULL,
    "variantKey" integer NOT NULL,
    "joinedAt" timestamp(3) without time zone NOT NULL,
    "expiresAt" timestamp(3) without time zone NOT NULL,
    rating double precision NOT NULL,
    deviation double precision NOT NULL,
    "lastOpponentKey" integer,
    "sideBalance" double precision NOT NULL,
    "gameId" text
);


--
-- Name: UpdateBatch; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public."UpdateBatch" (
    "variantKey" integer NOT NULL,
    last bigint NOT NULL,
    "writtenAt" timestamp(3) without time zone NOT NULL,
    updates json NOT NULL
);


--
-- Name: User; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public."User" (
    key integer NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    name text,
    club text,
    country text,
    metadata jsonb,
    "mergedIntoKey" integer,
    erased boolean DEFAULT false NOT NULL,
    CONSTRAINT "User_id_is_trimmed_nfc_text" CHECK ((((length(id) >= 1) AND (length(id) <= 200)) AND (id = btrim(id)) AND (id IS NFC NORMALIZED) AND (id !~ '[\x01-\x1f\x7f]'::text)))
);


--
-- Name: User_key_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public."User_key_seq"
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: User_key_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public."User_key_seq" OWNED BY public."User".key;


--
-- Name: Variant; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public."Variant" (
    key integer NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    settings jsonb NOT NULL,
    "parentKey" integer,
    "familyKey" integer NOT NULL
);


--
-- Name: Variant_key_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public."Variant_key_seq"
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: Variant_key_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public."Variant_key_seq" OWNED BY public."Variant".key;


--
-- Name: _prisma_migrations; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: Entrant key; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Entrant" ALTER COLUMN key SET DEFAULT nextval('public."Entrant_key_seq"'::regclass);


--
-- Name: Event key; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Event" ALTER COLUMN key SET DEFAULT nextval('public."Event_key_seq"'::regclass);


--
-- Name: Game key; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Game" ALTER COLUMN key SET DEFAULT nextval('public."Game_key_seq"'::regclass);


--
-- Name: ImportedFile key; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."ImportedFile" ALTER COLUMN key SET DEFAULT nextval('public."ImportedFile_key_seq"'::regclass);


--
-- Name: Revision key; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Revision" ALTER COLUMN key SET DEFAULT nextval('public."Revision_key_seq"'::regclass);


--
-- Name: User key; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."User" ALTER COLUMN key SET DEFAULT nextval('public."User_key_seq"'::regclass);


--
-- Name: Variant key; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Variant" ALTER COLUMN key SET DEFAULT nextval('public."Variant_key_seq"'::regclass);


--
-- Data for Name: ApiKey; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public."ApiKey" VALUES
	('first', 'First admin key', 'ADMIN', '{}', 'ef304ba91f29d464e02705cd0a0a82592adde27a99f415b14af732482cdb14ee', '2026-12-21 16:12:24.914', NULL),
	('a3e855600756', 'Anzeigetafel für alle', 'READER', '{}', '825d25f28ba6221e8515c21c33ac0519088a4b0d220df9554e84c19b54fc34aa', '2026-12-21 16:12:30.019', NULL),
	('32f68142f0d8', 'site', 'REPORTER', '{elo,glicko}', 'a99ec6519b84dfd31244ff190288ca23579c6ac05506569f344ed6aa386c276e', '2026-12-21 16:12:30.317', NULL),
	('9e791e12df47', 'lost', 'ADMIN', '{}', 'a839c390bc1aec1af2b671d8a3bee88d2f622072d0832d1c7ab370c04de1e09c', '2026-12-21 16:12:30.45', '2026-12-21 16:12:30.63');


--
-- Data for Name: Bye; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public."Bye" VALUES
	(3, 1, 1, 0, 1),
	(3, 2, 2, 0, 1),
	(4, 1, 1, 0, 0),
	(4, 2, 3, 0, 0),
	(4, 3, 7, 0, 0),
	(6, 1, 23, 0, 1),
	(6, 2, 19, 1, 0.5),
	(7, 1, 26, 0, 1);


--
-- Data for Name: Entrant; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public."Entrant" VALUES
	(1, 3, 1, false),
	(2, 3, 3, false),
	(3, 3, 7, false),
	(4, 3, 10, false),
	(5, 3, 2, false),
	(7, 3, 12, false),
	(8, 4, 1, false),
	(9, 4, 3, false),
	(10, 4, 7, false),
	(6, 3, 11, true),
	(11, 3, 13, false);


--
-- Data for Name: Event; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public."Event" VALUES
	(2, 'june', 'june', 12, false, 'OPEN', NULL),
	(1, 'may', 'may', 12, true, 'OPEN', NULL),
	(3, 'swiss', 'Frühlings-Open', 3, false, 'SWISS', 4),
	(4, 'all-play-all', 'all-play-all', 4, true, 'ROUND_ROBIN', NULL),
	(5, 'files:Teacup, Nowhere, 2024', 'Teacup', 13, true, 'OPEN', NULL),
	(6, 'files:Puddle Open, 2024-03-23', 'Puddle Open', 13, true, 'OPEN', NULL),
	(7, 'files:Striker Trophy, 2024-03-30', 'Striker Trophy', 13, true, 'OPEN', NULL);


--
-- Data for Name: Game; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public."Game" VALUES
	(1, 'idle', 2, 'FINISHED', '2024-01-05 12:00:00.123', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(2, 'noted', 2, 'FINISHED', '2024-05-01 12:00:00.123', true, false, 0, 1, NULL, '{"note": "it''s \"quoted\"\n\\ é 🎲", "moves": [1, 2.5, null], "nested": {"ok": true}}', false, NULL, NULL, NULL),
	(3, 'same-instant', 2, 'FINISHED', '2024-05-01 12:00:00.123', true, true, 0, 2, NULL, NULL, false, NULL, NULL, NULL),
	(4, 'friendly', 2, 'FINISHED', '2024-05-02 12:00:00.123', false, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(5, 'walkover', 2, 'FORFEITED', '2024-05-03 12:00:00.123', false, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(11, 'late', 2, 'FINISHED', '2024-04-20 12:00:00.123', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(12, 'inherited', 3, 'FINISHED', '2024-05-25 12:00:00.123', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(13, 'in-parent', 1, 'FINISHED', '2024-05-26 12:00:00.123', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(14, 'elo-1', 4, 'FINISHED', '2024-05-01 12:00:00.123', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(15, 'elo-2', 4, 'FINISHED', '2024-05-02 12:00:00.123', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(16, 'elo-3', 4, 'FINISHED', '2024-05-03 12:00:00.123', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(17, 'stones', 5, 'FINISHED', '2024-05-01 12:00:00.123', true, false, 0.30000000000000004, 1, NULL, NULL, false, NULL, NULL, NULL),
	(18, 'race', 6, 'FINISHED', '2024-05-01 12:00:00.123', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(19, 'doubles-race', 7, 'FINISHED', '2024-05-01 12:00:00.123', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(20, 'races-teams', 6, 'FINISHED', '2024-05-02 12:00:00.123', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(21, 'doubles-teams', 7, 'FINISHED', '2024-05-02 12:00:00.123', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(23, 'daily-2', 8, 'FINISHED', '2024-05-06 12:00:00.123', true, false, 0, 3, NULL, NULL, false, NULL, NULL, NULL),
	(24, 'daily-3', 8, 'FINISHED', '2024-06-11 12:00:00.123', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(25, 'weekly-1', 9, 'FINISHED', '2024-05-06 12:00:00.123', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(26, 'weekly-2', 9, 'FINISHED', '2024-05-06 12:00:00.123', true, false, 0, 3, NULL, NULL, false, NULL, NULL, NULL),
	(27, 'weekly-3', 9, 'FINISHED', '2024-06-11 12:00:00.123', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(28, 'monthly-1', 10, 'FINISHED', '2024-05-06 12:00:00.123', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(29, 'monthly-2', 10, 'FINISHED', '2024-05-06 12:00:00.123', true, false, 0, 3, NULL, NULL, false, NULL, NULL, NULL),
	(30, 'monthly-3', 10, 'FINISHED', '2024-06-11 12:00:00.123', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(31, 'counted-1', 11, 'FINISHED', '2024-05-06 12:00:00.123', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(32, 'counted-2', 11, 'FINISHED', '2024-05-06 12:00:00.123', true, false, 0, 3, NULL, NULL, false, NULL, NULL, NULL),
	(33, 'counted-3', 11, 'FINISHED', '2024-06-11 12:00:00.123', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(34, 'congress-1', 12, 'FINISHED', '2024-05-04 12:00:00.123', true, false, 0, 1, 1, NULL, false, NULL, NULL, NULL),
	(35, 'congress-2', 12, 'FINISHED', '2024-05-05 12:00:00.123', true, false, 0, 1, 1, NULL, false, NULL, NULL, NULL),
	(36, 'congress-3', 12, 'FINISHED', '2024-06-08 12:00:00.123', true, false, 0, 1, 2, NULL, false, NULL, NULL, NULL),
	(6, 'voided', 2, 'VOID', '2024-05-10 12:00:00.123', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(50, 'swiss/2/1', 3, 'IN_PROGRESS', '2024-06-11 18:00:00', true, false, 0, 1, 3, NULL, false, 2, '[1, 1]', NULL),
	(7, 'restored', 2, 'FINISHED', '2024-05-11 12:00:00.123', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(8, 'amended', 2, 'FINISHED', '2024-05-13 00:00:00', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(9, 'of-alias', 2, 'FINISHED', '2024-05-20 12:00:00.123', true, false, 0, 2, NULL, NULL, false, NULL, NULL, NULL),
	(22, 'daily-1', 8, 'FINISHED', '2024-05-06 12:00:00.123', true, true, 0, 2, NULL, NULL, false, NULL, NULL, NULL),
	(10, 'of-erased', 2, 'FINISHED', '2024-05-21 12:00:00.123', true, true, 0, 1, NULL, NULL, true, NULL, NULL, NULL),
	(37, 'open', 2, 'OPEN', '2024-06-11 18:00:00', true, false, 0, 1, NULL, NULL, false, NULL, '[2, 1]', NULL),
	(38, 'opened-unrated', 2, 'OPEN', '2024-06-11 18:00:00', false, false, 0, 1, NULL, NULL, false, NULL, '[1, 1]', 'OPENED_UNRATED'),
	(39, 'declined', 2, 'IN_PROGRESS', '2024-06-11 18:00:00', false, false, 0, 1, NULL, NULL, false, NULL, '[1, 1]', 'PLAYER_DECLINED'),
	(53, 'swiss/2/2', 3, 'FINISHED', '2024-06-11 18:00:00', true, false, 0, 1, 3, NULL, false, 2, '[1, 1]', NULL),
	(40, 'in-progress', 2, 'IN_PROGRESS', '2024-06-11 18:00:00', true, false, 0, 1, NULL, NULL, false, NULL, '[1, 1]', NULL),
	(54, 'swiss/2/3', 3, 'FINISHED', '2024-06-11 18:00:00', true, false, 0, 1, 3, NULL, false, 2, '[1, 1]', NULL),
	(56, 'all-play-all/1/1', 4, 'FINISHED', '2024-06-11 18:00:00', true, false, 0, 1, 4, NULL, false, 1, '[1, 1]', NULL),
	(41, 'aborted', 2, 'ABORTED', '2024-06-11 18:00:00', true, false, 0, 1, NULL, NULL, false, NULL, '[1, 1]', NULL),
	(43, 'seated', 2, 'FINISHED', '2024-06-11 18:00:00', true, false, 0, 1, NULL, NULL, false, NULL, '[1, 1]', NULL),
	(47, 'swiss/1/1', 3, 'FINISHED', '2024-06-11 18:00:00', true, false, 0, 1, 3, NULL, false, 1, '[1, 1]', NULL),
	(48, 'swiss/1/2', 3, 'FINISHED', '2024-06-11 18:00:00', true, false, 0, 1, 3, NULL, false, 1, '[1, 1]', NULL),
	(49, 'swiss/1/3', 3, 'FORFEITED', '2024-06-11 18:00:00', false, false, 0, 1, 3, NULL, false, 1, '[1, 1]', NULL),
	(58, 'all-play-all/2/1', 4, 'FINISHED', '2024-06-11 18:00:00', true, false, 0, 1, 4, NULL, false, 2, '[1, 1]', NULL),
	(60, 'all-play-all/3/1', 4, 'FINISHED', '2024-06-11 18:00:00', true, false, 0, 1, 4, NULL, false, 3, '[1, 1]', NULL),
	(61, 'files:ul4MphscxUiwoT8e', 13, 'FINISHED', '2024-01-31 15:00:00', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(62, 'files:ul4MphscxUiwoT8e.2', 13, 'FINISHED', '2024-01-31 15:00:00', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(63, 'files:7L1M6mFrBs4Pt8t7', 13, 'FINISHED', '2024-02-08 10:30:00', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(64, 'files:k-c65Z63voULxMIi', 13, 'FINISHED', '2024-02-15 17:00:00', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(66, 'files:NdCTGwFVsm_BcURy', 13, 'FINISHED', '2024-02-21 15:00:00', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(65, 'files:bw2lBg3LpT1wb7d3', 13, 'VOID', '2024-02-21 15:00:00', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(67, 'files:z46k0nl01nH9WGX9', 13, 'FINISHED', '2024-06-11 18:00:00', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(68, 'files:LEcI121lktNIaiNs', 13, 'FINISHED', '2024-06-11 18:00:00', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(69, 'own-id', 13, 'FINISHED', '2024-03-01 10:00:00', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(70, 'files:J9VAs-oy-oxRLtb-', 13, 'FINISHED', '2024-03-02 10:00:00', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(71, 'files:QLAqgbTCEuSttJwR', 13, 'FINISHED', '2023-12-31 15:00:00', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(72, 'files:NnXrMOb-VO-XSf2q', 13, 'FINISHED', '2024-03-08 15:00:00', true, false, 0, 1, 5, NULL, false, 1, NULL, NULL),
	(73, 'files:7XOZ6c9hdnnYUQrM', 13, 'FINISHED', '2024-03-15 15:00:00', true, false, 2, 1, NULL, NULL, false, NULL, NULL, NULL),
	(74, 'files:IUbMC_NpZSkR1KoN', 13, 'FINISHED', '2024-03-22 15:00:00', true, false, 0, 1, 6, NULL, false, 1, NULL, NULL),
	(75, 'files:forfeit:KDzswFe2T5mDeKSh', 13, 'FORFEITED', '2024-03-22 15:00:00', false, false, 0, 1, 6, NULL, false, 2, NULL, NULL),
	(76, 'files:yMHlGmaLFMOWIVJV', 13, 'FINISHED', '2024-03-29 15:00:00', true, false, 0, 1, 7, NULL, false, 1, NULL, NULL),
	(77, 'files:o1hemfQQ2Nf63F58', 13, 'FINISHED', '2024-03-29 15:00:00', true, false, 0, 1, 7, NULL, false, 2, NULL, NULL),
	(78, 'queue:78', 2, 'IN_PROGRESS', '2024-06-12 09:00:00', true, false, 0, 1, NULL, NULL, false, NULL, '[1, 1]', NULL),
	(79, 'today', 2, 'FINISHED', '2024-06-12 09:00:00', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL),
	(80, 'daily-4', 8, 'FINISHED', '2024-06-12 09:00:00', true, false, 0, 1, NULL, NULL, false, NULL, NULL, NULL);


--
-- Data for Name: ImportedFile; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public."ImportedFile" VALUES
	(9, 13, 'club.csv', '{files:ul4MphscxUiwoT8e,files:ul4MphscxUiwoT8e.2,files:7L1M6mFrBs4Pt8t7,files:k-c65Z63voULxMIi,files:NdCTGwFVsm_BcURy}'),
	(10, 13, 'undated.tsv', '{files:z46k0nl01nH9WGX9,files:LEcI121lktNIaiNs}'),
	(11, 13, 'records.jsonl', '{own-id,files:J9VAs-oy-oxRLtb-}'),
	(12, 13, 'cup.pgn', '{files:QLAqgbTCEuSttJwR,files:NnXrMOb-VO-XSf2q}'),
	(13, 13, 'stones.sgf', '{files:7XOZ6c9hdnnYUQrM}'),
	(14, 13, 'open.trf', '{files:IUbMC_NpZSkR1KoN}'),
	(15, 13, 'carrom.sol', '{files:yMHlGmaLFMOWIVJV,files:o1hemfQQ2Nf63F58}');


--
-- Data for Name: Participant; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public."Participant" VALUES
	(1, '2024-01-05 12:00:00.123', 8, 0, 0, 0.5, NULL, false, false),
	(1, '2024-01-05 12:00:00.123', 1, 1, 0, 0.5, NULL, false, false),
	(2, '2024-05-01 12:00:00.123', 1, 0, 0, 1, NULL, false, false),
	(2, '2024-05-01 12:00:00.123', 3, 1, 0, 0, NULL, false, false),
	(3, '2024-05-01 12:00:00.123', 3, 0, 0, 0.5, NULL, false, false),
	(3, '2024-05-01 12:00:00.123', 2, 1, 0, 0.5, NULL, false, false),
	(4, '2024-05-02 12:00:00.123', 7, 0, 0, 1, NULL, false, false),
	(4, '2024-05-02 12:00:00.123', 1, 1, 0, 0, NULL, false, false),
	(5, '2024-05-03 12:00:00.123', 7, 0, 0, NULL, NULL, false, false),
	(5, '2024-05-03 12:00:00.123', 3, 1, 0, NULL, NULL, true, false),
	(11, '2024-04-20 12:00:00.123', 7, 0, 0, 0, NULL, false, false),
	(11, '2024-04-20 12:00:00.123', 3, 1, 0, 1, NULL, false, false),
	(12, '2024-05-25 12:00:00.123', 1, 0, 0, 0, NULL, false, false),
	(12, '2024-05-25 12:00:00.123', 2, 1, 0, 1, NULL, false, false),
	(13, '2024-05-26 12:00:00.123', 7, 0, 0, 1, NULL, false, false),
	(13, '2024-05-26 12:00:00.123', 10, 1, 0, 0, NULL, false, false),
	(14, '2024-05-01 12:00:00.123', 1, 0, 0, 1, NULL, false, false),
	(14, '2024-05-01 12:00:00.123', 3, 1, 0, 0, NULL, false, false),
	(15, '2024-05-02 12:00:00.123', 7, 0, 0, 0.5, NULL, false, false),
	(15, '2024-05-02 12:00:00.123', 1, 1, 0, 0.5, NULL, false, false),
	(16, '2024-05-03 12:00:00.123', 10, 0, 0, 1, NULL, false, false),
	(16, '2024-05-03 12:00:00.123', 2, 1, 0, 0, NULL, false, false),
	(17, '2024-05-01 12:00:00.123', 1, 0, 0, 7.5, NULL, false, false),
	(17, '2024-05-01 12:00:00.123', 10, 1, 0, 2, NULL, false, false),
	(18, '2024-05-01 12:00:00.123', 1, 0, 0, NULL, 2, false, false),
	(18, '2024-05-01 12:00:00.123', 3, 1, 0, NULL, 1, false, false),
	(18, '2024-05-01 12:00:00.123', 7, 2, 0, NULL, 2, false, false),
	(18, '2024-05-01 12:00:00.123', 10, 3, 0, NULL, 4, false, false),
	(19, '2024-05-01 12:00:00.123', 1, 0, 0, NULL, 2, false, false),
	(19, '2024-05-01 12:00:00.123', 3, 1, 0, NULL, 1, false, false),
	(19, '2024-05-01 12:00:00.123', 7, 2, 0, NULL, 2, false, false),
	(19, '2024-05-01 12:00:00.123', 10, 3, 0, NULL, 4, false, false),
	(20, '2024-05-02 12:00:00.123', 1, 0, 0, 21, NULL, false, false),
	(20, '2024-05-02 12:00:00.123', 10, 0, 1, 21, NULL, false, false),
	(20, '2024-05-02 12:00:00.123', 3, 1, 0, 15, NULL, false, false),
	(20, '2024-05-02 12:00:00.123', 7, 1, 1, 15, NULL, false, false),
	(20, '2024-05-02 12:00:00.123', 2, 1, 2, 15, NULL, false, false),
	(21, '2024-05-02 12:00:00.123', 1, 0, 0, 21, NULL, false, false),
	(21, '2024-05-02 12:00:00.123', 10, 0, 1, 21, NULL, false, false),
	(21, '2024-05-02 12:00:00.123', 3, 1, 0, 15, NULL, false, false),
	(21, '2024-05-02 12:00:00.123', 7, 1, 1, 15, NULL, false, false),
	(21, '2024-05-02 12:00:00.123', 2, 1, 2, 15, NULL, false, false),
	(23, '2024-05-06 12:00:00.123', 7, 0, 0, 0.5, NULL, false, false),
	(23, '2024-05-06 12:00:00.123', 1, 1, 0, 0.5, NULL, false, false),
	(24, '2024-06-11 12:00:00.123', 3, 0, 0, 1, NULL, false, false),
	(24, '2024-06-11 12:00:00.123', 1, 1, 0, 0, NULL, false, false),
	(25, '2024-05-06 12:00:00.123', 1, 0, 0, 1, NULL, false, false),
	(25, '2024-05-06 12:00:00.123', 3, 1, 0, 0, NULL, false, false),
	(26, '2024-05-06 12:00:00.123', 7, 0, 0, 0.5, NULL, false, false),
	(26, '2024-05-06 12:00:00.123', 1, 1, 0, 0.5, NULL, false, false),
	(27, '2024-06-11 12:00:00.123', 3, 0, 0, 1, NULL, false, false),
	(27, '2024-06-11 12:00:00.123', 1, 1, 0, 0, NULL, false, false),
	(28, '2024-05-06 12:00:00.123', 1, 0, 0, 1, NULL, false, false),
	(28, '2024-05-06 12:00:00.123', 3, 1, 0, 0, NULL, false, false),
	(29, '2024-05-06 12:00:00.123', 7, 0, 0, 0.5, NULL, false, false),
	(29, '2024-05-06 12:00:00.123', 1, 1, 0, 0.5, NULL, false, false),
	(30, '2024-06-11 12:00:00.123', 3, 0, 0, 1, NULL, false, false),
	(30, '2024-06-11 12:00:00.123', 1, 1, 0, 0, NULL, false, false),
	(31, '2024-05-06 12:00:00.123', 1, 0, 0, 1, NULL, false, false),
	(31, '2024-05-06 12:00:00.123', 3, 1, 0, 0, NULL, false, false),
	(32, '2024-05-06 12:00:00.123', 7, 0, 0, 0.5, NULL, false, false),
	(32, '2024-05-06 12:00:00.123', 1, 1, 0, 0.5, NULL, false, false),
	(33, '2024-06-11 12:00:00.123', 3, 0, 0, 1, NULL, false, false),
	(33, '2024-06-11 12:00:00.123', 1, 1, 0, 0, NULL, false, false),
	(34, '2024-05-04 12:00:00.123', 1, 0, 0, 1, NULL, false, false),
	(34, '2024-05-04 12:00:00.123', 3, 1, 0, 0, NULL, false, false),
	(35, '2024-05-05 12:00:00.123', 7, 0, 0, 1, NULL, false, false),
	(35, '2024-05-05 12:00:00.123', 1, 1, 0, 0, NULL, false, false),
	(36, '2024-06-08 12:00:00.123', 3, 0, 0, 1, NULL, false, false),
	(36, '2024-06-08 12:00:00.123', 7, 1, 0, 0, NULL, false, false),
	(6, '2024-05-10 12:00:00.123', 2, 0, 0, 1, NULL, false, false),
	(6, '2024-05-10 12:00:00.123', 7, 1, 0, 0, NULL, false, false),
	(7, '2024-05-11 12:00:00.123', 2, 0, 0, 1, NULL, false, false),
	(7, '2024-05-11 12:00:00.123', 7, 1, 0, 0, NULL, false, false),
	(8, '2024-05-13 00:00:00', 2, 0, 0, 0, NULL, false, false),
	(8, '2024-05-13 00:00:00', 10, 1, 0, 1, NULL, false, false),
	(9, '2024-05-20 12:00:00.123', 1, 1, 0, 0, NULL, false, false),
	(10, '2024-05-21 12:00:00.123', 4, 0, 0, 1, NULL, false, false),
	(10, '2024-05-21 12:00:00.123', 2, 1, 0, 0, NULL, false, false),
	(22, '2024-05-06 12:00:00.123', 1, 0, 0, 1, NULL, false, false),
	(22, '2024-05-06 12:00:00.123', 3, 1, 0, 0, NULL, false, false),
	(9, '2024-05-20 12:00:00.123', 3, 0, 0, 1, NULL, false, false),
	(37, '2024-06-11 18:00:00', 1, 0, 0, NULL, NULL, false, false),
	(39, '2024-06-11 18:00:00', 7, 0, 0, NULL, NULL, false, true),
	(39, '2024-06-11 18:00:00', 10, 1, 0, NULL, NULL, false, false),
	(40, '2024-06-11 18:00:00', 3, 0, 0, NULL, NULL, false, false),
	(40, '2024-06-11 18:00:00', 2, 1, 0, NULL, NULL, false, false),
	(41, '2024-06-11 18:00:00', 3, 0, 0, NULL, NULL, false, false),
	(41, '2024-06-11 18:00:00', 2, 1, 0, NULL, NULL, false, false),
	(43, '2024-06-11 18:00:00', 3, 0, 0, 1, NULL, false, false),
	(43, '2024-06-11 18:00:00', 2, 1, 0, 0, NULL, false, false),
	(47, '2024-06-11 18:00:00', 3, 0, 0, 1, NULL, false, false),
	(47, '2024-06-11 18:00:00', 2, 1, 0, 0, NULL, false, false),
	(48, '2024-06-11 18:00:00', 7, 0, 0, 0.5, NULL, false, false),
	(48, '2024-06-11 18:00:00', 11, 1, 0, 0.5, NULL, false, false),
	(49, '2024-06-11 18:00:00', 12, 0, 0, NULL, NULL, true, false),
	(49, '2024-06-11 18:00:00', 10, 1, 0, NULL, NULL, false, false),
	(50, '2024-06-11 18:00:00', 10, 0, 0, NULL, NULL, false, false),
	(50, '2024-06-11 18:00:00', 3, 1, 0, NULL, NULL, false, false),
	(53, '2024-06-11 18:00:00', 1, 0, 0, 1, NULL, false, false),
	(53, '2024-06-11 18:00:00', 7, 1, 0, 0, NULL, false, false),
	(54, '2024-06-11 18:00:00', 12, 0, 0, 1, NULL, false, false),
	(54, '2024-06-11 18:00:00', 13, 1, 0, 0, NULL, false, false),
	(56, '2024-06-11 18:00:00', 3, 0, 0, 1, NULL, false, false),
	(56, '2024-06-11 18:00:00', 7, 1, 0, 0, NULL, false, false),
	(58, '2024-06-11 18:00:00', 7, 0, 0, 1, NULL, false, false),
	(58, '2024-06-11 18:00:00', 1, 1, 0, 0, NULL, false, false),
	(60, '2024-06-11 18:00:00', 1, 0, 0, 1, NULL, false, false),
	(60, '2024-06-11 18:00:00', 3, 1, 0, 0, NULL, false, false),
	(61, '2024-01-31 15:00:00', 14, 0, 0, 1, NULL, false, false),
	(61, '2024-01-31 15:00:00', 16, 1, 0, 0, NULL, false, false),
	(62, '2024-01-31 15:00:00', 14, 0, 0, 1, NULL, false, false),
	(62, '2024-01-31 15:00:00', 16, 1, 0, 0, NULL, false, false),
	(63, '2024-02-08 10:30:00', 14, 0, 0, 0.5, NULL, false, false),
	(63, '2024-02-08 10:30:00', 15, 1, 0, 0.5, NULL, false, false),
	(64, '2024-02-15 17:00:00', 15, 0, 0, 0, NULL, false, false),
	(64, '2024-02-15 17:00:00', 16, 1, 0, 1, NULL, false, false),
	(66, '2024-02-21 15:00:00', 16, 0, 0, 0, NULL, false, false),
	(66, '2024-02-21 15:00:00', 15, 1, 0, 1, NULL, false, false),
	(65, '2024-02-21 15:00:00', 16, 0, 0, 1, NULL, false, false),
	(65, '2024-02-21 15:00:00', 15, 1, 0, 0, NULL, false, false),
	(67, '2024-06-11 18:00:00', 18, 0, 0, 3, NULL, false, false),
	(67, '2024-06-11 18:00:00', 17, 1, 0, 1, NULL, false, false),
	(68, '2024-06-11 18:00:00', 17, 0, 0, 2, NULL, false, false),
	(68, '2024-06-11 18:00:00', 18, 1, 0, 2, NULL, false, false),
	(69, '2024-03-01 10:00:00', 1, 0, 0, 2, NULL, false, false),
	(69, '2024-03-01 10:00:00', 3, 1, 0, 1, NULL, false, false),
	(70, '2024-03-02 10:00:00', 1, 0, 0, NULL, 2, false, false),
	(70, '2024-03-02 10:00:00', 7, 0, 1, NULL, 2, false, false),
	(70, '2024-03-02 10:00:00', 3, 1, 0, NULL, 1, false, false),
	(70, '2024-03-02 10:00:00', 10, 1, 1, NULL, 1, false, false),
	(71, '2023-12-31 15:00:00', 19, 0, 0, 0.5, NULL, false, false),
	(71, '2023-12-31 15:00:00', 20, 1, 0, 0.5, NULL, false, false),
	(72, '2024-03-08 15:00:00', 20, 0, 0, 0, NULL, false, false),
	(72, '2024-03-08 15:00:00', 19, 1, 0, 1, NULL, false, false),
	(73, '2024-03-15 15:00:00', 22, 0, 0, NULL, 2, false, false),
	(73, '2024-03-15 15:00:00', 21, 1, 0, NULL, 1, false, false),
	(74, '2024-03-22 15:00:00', 20, 0, 0, 1, NULL, false, false),
	(74, '2024-03-22 15:00:00', 19, 1, 0, 0, NULL, false, false),
	(75, '2024-03-22 15:00:00', 23, 0, 0, NULL, NULL, true, false),
	(75, '2024-03-22 15:00:00', 20, 1, 0, NULL, NULL, false, false),
	(76, '2024-03-29 15:00:00', 24, 0, 0, 25, NULL, false, false),
	(76, '2024-03-29 15:00:00', 25, 1, 0, 3, NULL, false, false),
	(77, '2024-03-29 15:00:00', 26, 0, 0, 12, NULL, false, false),
	(77, '2024-03-29 15:00:00', 24, 1, 0, 19, NULL, false, false),
	(78, '2024-06-12 09:00:00', 10, 0, 0, NULL, NULL, false, false),
	(78, '2024-06-12 09:00:00', 7, 1, 0, NULL, NULL, false, false),
	(79, '2024-06-12 09:00:00', 2, 0, 0, 1, NULL, false, false),
	(79, '2024-06-12 09:00:00', 3, 1, 0, 0, NULL, false, false),
	(80, '2024-06-12 09:00:00', 7, 0, 0, 1, NULL, false, false),
	(80, '2024-06-12 09:00:00', 3, 1, 0, 0, NULL, false, false);


--
-- Data for Name: PendingResult; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public."PendingResult" VALUES
	(3, 9, '2024-05-06 12:00:00.123', 50, 0, 1500, 350, 0.06, '2024-05-13 02:30:00', '2024-05-13 02:30:00', 0, NULL, 1),
	(1, 9, '2024-05-06 12:00:00.123', 50, 1, 1500, 350, 0.06, '2024-05-13 02:30:00', '2024-05-13 02:30:00', 0, NULL, 1),
	(1, 9, '2024-05-06 12:00:00.123', 52, 0.5, 1500, 350, 0.06, '2024-05-13 02:30:00', '2024-05-13 02:30:00', 0, NULL, 3),
	(7, 9, '2024-05-06 12:00:00.123', 52, 0.5, 1500, 350, 0.06, '2024-05-13 02:30:00', '2024-05-13 02:30:00', 0, NULL, 3),
	(3, 9, '2024-06-11 12:00:00.123', 54, 1, 1583.7645421449106, 208.87260720837511, 0.05999804631526633, '2024-06-17 02:30:00', NULL, NULL, NULL, 1),
	(1, 9, '2024-06-11 12:00:00.123', 54, 0, 1337.6891060937014, 290.5434007156565, 0.05999967537233814, '2024-06-17 02:30:00', NULL, NULL, NULL, 1),
	(3, 10, '2024-05-06 12:00:00.123', 56, 0, 1000, 200, 0.05, '2024-06-01 00:00:00', '2024-06-01 00:00:00', 0, NULL, 1),
	(1, 10, '2024-05-06 12:00:00.123', 56, 1, 1000, 200, 0.05, '2024-06-01 00:00:00', '2024-06-01 00:00:00', 0, NULL, 1),
	(1, 10, '2024-05-06 12:00:00.123', 58, 0.5, 1000, 200, 0.05, '2024-06-01 00:00:00', '2024-06-01 00:00:00', 0, NULL, 3),
	(7, 10, '2024-05-06 12:00:00.123', 58, 0.5, 1000, 200, 0.05, '2024-06-01 00:00:00', '2024-06-01 00:00:00', 0, NULL, 3),
	(3, 10, '2024-06-11 12:00:00.123', 60, 1, 1050.0282875938738, 143.79840175363478, 0.049997506860161835, '2024-07-01 00:00:00', NULL, NULL, NULL, 1),
	(1, 10, '2024-06-11 12:00:00.123', 60, 0, 921.2510212594043, 180.26930165399833, 0.04999978456700012, '2024-07-01 00:00:00', NULL, NULL, NULL, 1),
	(7, 11, '2024-05-06 12:00:00.123', 64, 0.5, 1500, 350, 0.06, NULL, NULL, NULL, NULL, 3),
	(1, 11, '2024-05-06 12:00:00.123', 62, 1, 1500, 350, 0.06, NULL, '2024-05-06 12:00:00.123', 64, NULL, 1),
	(1, 11, '2024-06-11 12:00:00.123', 66, 0, 1500, 350, 0.06, NULL, NULL, NULL, NULL, 1),
	(3, 11, '2024-05-06 12:00:00.123', 62, 0, 1500, 350, 0.06, NULL, '2024-06-11 12:00:00.123', 66, NULL, 1),
	(3, 12, '2024-06-08 12:00:00.123', 72, 1, 1662.3108939062986, 290.5309365420868, 0.05999967537233814, NULL, NULL, NULL, 2, 1),
	(7, 12, '2024-06-08 12:00:00.123', 72, 0, 1337.6891060937014, 290.5371686957115, 0.05999967537233814, NULL, NULL, NULL, 2, 1),
	(1, 12, '2024-05-04 12:00:00.123', 68, 1, 1500, 350, 0.06, NULL, '2024-05-05 12:00:00.123', 71, 1, 1),
	(1, 12, '2024-05-05 12:00:00.123', 70, 0, 1500, 350, 0.06, NULL, '2024-05-05 12:00:00.123', 71, 1, 1),
	(3, 12, '2024-05-04 12:00:00.123', 68, 0, 1500, 350, 0.06, NULL, '2024-05-05 12:00:00.123', 71, 1, 1),
	(7, 12, '2024-05-05 12:00:00.123', 70, 1, 1500, 350, 0.06, NULL, '2024-05-05 12:00:00.123', 71, 1, 1),
	(7, 8, '2024-05-06 12:00:00.123', 46, 0.5, 1500, 350, 0.06, '2024-05-06 22:00:00', '2024-05-06 22:00:00', 0, NULL, 3),
	(3, 8, '2024-05-06 12:00:00.123', 44, 0, 1500, 350, 0.06, '2024-05-06 22:00:00', '2024-05-06 22:00:00', 0, NULL, 2),
	(1, 8, '2024-05-06 12:00:00.123', 44, 1, 1500, 350, 0.06, '2024-05-06 22:00:00', '2024-05-06 22:00:00', 0, NULL, 2),
	(1, 8, '2024-05-06 12:00:00.123', 46, 0.5, 1600, 90, 0.06, '2024-05-06 22:00:00', '2024-05-06 22:00:00', 0, NULL, 3),
	(1, 8, '2024-06-11 12:00:00.123', 48, 0, 1252.6819280218533, 253.66170638610447, 0.060000075109031, '2024-06-11 22:00:00', '2024-06-11 22:00:00', 0, NULL, 1),
	(3, 8, '2024-06-11 12:00:00.123', 48, 1, 1665.2068981630073, 165.06810882092032, 0.059998151900151564, '2024-06-11 22:00:00', '2024-06-11 22:00:00', 0, NULL, 1),
	(7, 8, '2024-06-12 09:00:00', 160, 1, 1504.6612949097362, 235.47739744804565, 0.06000541988298602, '2024-06-12 22:00:00', NULL, NULL, NULL, 1),
	(3, 8, '2024-06-12 09:00:00', 160, 0, 1591.7086299534003, 87.62465811554985, 0.05999640102876452, '2024-06-12 22:00:00', NULL, NULL, NULL, 1);


--
-- Data for Name: Rating; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public."Rating" VALUES
	(24, 13, '2024-03-29 15:00:00', 154, 1750.5421098017523, 256.34516998314433, 0.05999905212792343, '2024-03-29 15:00:00', NULL, NULL, NULL, NULL, 2, 2, 0, 0, 'UNRANKED', 'Pia Pebble'),
	(6, 2, '0001-01-01 00:00:00', 0, 1234, 350, 0.06, NULL, NULL, NULL, NULL, NULL, 0, 0, 0, 0, 'UNRANKED', 'newcomer'),
	(25, 13, '2024-03-29 15:00:00', 152, 1337.6891060937014, 290.31896371798047, 0.05999967537233814, '2024-03-29 15:00:00', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 'UNRANKED', 'Remo Reed'),
	(8, 1, '2024-01-05 12:00:00.123', 2, 1493.74883355153, 290.3862229128836, 0.059998963560532574, '2024-01-05 12:00:00.123', '2025-01-04 12:00:00.123', 1493.74883355153, '2024-01-05 12:00:00.123', 2, 1, 0, 1, 0, 'RANKED', 'sleeper'),
	(26, 13, '2024-03-29 15:00:00', 154, 1383.3580792733683, 286.9272066723458, 0.05999927707806306, '2024-03-29 15:00:00', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 'UNRANKED', 'Sol Sedge'),
	(1, 8, '2024-06-11 22:00:00', 0, 1565.643695287199, 160.30090943470879, 0.060002645252003155, '2024-06-11 12:00:00.123', NULL, NULL, NULL, NULL, 3, 1, 1, 1, 'UNRANKED', 'ann'),
	(8, 2, '2024-01-05 12:00:00.123', 2, 1590.8674882544874, 264.83442934504234, 0.059997304186144226, '2024-01-05 12:00:00.123', '2024-03-05 12:00:00.123', 1590.8674882544874, '2024-01-05 12:00:00.123', 2, 1, 0, 1, 0, 'UNRANKED', 'sleeper'),
	(2, 1, '2024-06-12 09:00:00', 158, 1497.3125899703045, 165.6597079111084, 0.060000694231811105, '2024-06-12 09:00:00', '2025-06-12 09:00:00', 1558.1082972777913, '2024-05-11 12:00:00.123', 14, 6, 2, 1, 3, 'RANKED', 'émile'),
	(3, 1, '2024-06-12 09:00:00', 158, 1606.1557807815734, 159.79220743958666, 0.060006703809289665, '2024-06-12 09:00:00', '2025-06-12 09:00:00', 1712.5421900979036, '2024-06-11 18:00:00', 86, 6, 3, 1, 2, 'RANKED', 'bob'),
	(7, 8, '2024-06-12 09:00:00', 160, 1591.7086299534003, 87.62465811554985, 0.05999640102876452, '2024-06-12 09:00:00', '2025-06-12 09:00:00', 1600, '0001-01-01 00:00:00', 0, 2, 1, 1, 0, 'RANKED', 'cy'),
	(10, 4, '2024-05-03 12:00:00.123', 32, 1512, 0, 0, '2024-05-03 12:00:00.123', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 'UNRANKED', 'di'),
	(2, 4, '2024-05-03 12:00:00.123', 32, 1490, 0, 0, '2024-05-03 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 'UNRANKED', 'émile'),
	(1, 5, '2024-05-01 12:00:00.123', 34, 1589.251100911035, 290.26831828654673, 0, '2024-05-01 12:00:00.123', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 'UNRANKED', 'ann'),
	(10, 5, '2024-05-01 12:00:00.123', 34, 1410.748899088965, 290.26831828654673, 0, '2024-05-01 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 'UNRANKED', 'di'),
	(1, 6, '2024-05-02 12:00:00.123', 40, 1616.6448259661877, 341.77805138133226, 0, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 'UNRANKED', 'ann'),
	(10, 6, '2024-05-02 12:00:00.123', 40, 1538.377751136156, 341.77805138133226, 0, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 'UNRANKED', 'di'),
	(3, 6, '2024-05-02 12:00:00.123', 40, 1485.0357656716083, 344.8101551568625, 0, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 'UNRANKED', 'bob'),
	(7, 6, '2024-05-02 12:00:00.123', 40, 1357.2661490904682, 341.35333876874756, 0, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 2, 0, 0, 2, 'UNRANKED', 'cy'),
	(2, 6, '2024-05-02 12:00:00.123', 40, 1365.3951313692342, 347.67645375002246, 0, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 'UNRANKED', 'émile'),
	(1, 7, '2024-05-02 12:00:00.123', 42, 1582.8793508873805, 250.0981505629631, 0.05999810475976118, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 'UNRANKED', 'ann'),
	(10, 7, '2024-05-02 12:00:00.123', 42, 1465.09668021592, 255.54656484239123, 0.059999511760045934, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 'UNRANKED', 'di'),
	(3, 7, '2024-05-02 12:00:00.123', 42, 1522.6238069754036, 255.4709295352296, 0.05999969713597738, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 'UNRANKED', 'bob'),
	(7, 7, '2024-05-02 12:00:00.123', 42, 1407.5991012839313, 248.45613400628307, 0.059998153388366456, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 2, 0, 0, 2, 'UNRANKED', 'cy'),
	(2, 7, '2024-05-02 12:00:00.123', 42, 1380.3173401473268, 282.7660348408557, 0.059999232310309035, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 'UNRANKED', 'émile'),
	(4, 1, '2024-05-21 12:00:00.123', 20, 1661.4023820152997, 266.53364222323006, 0.059999308468651785, '2024-05-21 12:00:00.123', '2025-05-21 12:00:00.123', 1661.4023820152997, '2024-05-21 12:00:00.123', 20, 1, 1, 0, 0, 'HIDDEN', 'erased-32381330-c97e-45d5-87cb-5b63fdf7b37d'),
	(4, 2, '2024-05-21 12:00:00.123', 20, 1669.4851455664284, 266.0351488498832, 0.05999859097318602, '2024-05-21 12:00:00.123', '2024-07-20 12:00:00.123', 1669.4851455664284, '2024-05-21 12:00:00.123', 20, 1, 1, 0, 0, 'HIDDEN', 'erased-32381330-c97e-45d5-87cb-5b63fdf7b37d'),
	(7, 9, '2024-05-13 02:30:00', 0, 1500, 227.73539902899606, 0.059998082882948764, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 1, 0, 'UNRANKED', 'cy'),
	(3, 9, '2024-06-11 12:00:00.123', 54, 1337.6891060937014, 290.5434007156565, 0.05999967537233814, '2024-06-11 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 'UNRANKED', 'bob'),
	(1, 9, '2024-06-11 12:00:00.123', 54, 1583.7645421449106, 208.87260720837511, 0.05999804631526633, '2024-06-11 12:00:00.123', NULL, NULL, NULL, NULL, 3, 1, 1, 1, 'UNRANKED', 'ann'),
	(7, 10, '2024-06-01 00:00:00', 0, 1000, 153.09038353238785, 0.049997557697902276, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 1, 0, 'UNRANKED', 'cy'),
	(3, 10, '2024-06-11 12:00:00.123', 60, 921.2510212594043, 180.26930165399833, 0.04999978456700012, '2024-06-11 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 'UNRANKED', 'bob'),
	(1, 10, '2024-06-11 12:00:00.123', 60, 1050.0282875938738, 143.79840175363478, 0.049997506860161835, '2024-06-11 12:00:00.123', NULL, NULL, NULL, NULL, 3, 1, 1, 1, 'UNRANKED', 'ann'),
	(7, 11, '2024-05-06 12:00:00.123', 64, 1500, 350, 0.06, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 1, 0, 'UNRANKED', 'cy'),
	(3, 11, '2024-06-11 12:00:00.123', 66, 1554.558281445561, 239.77720627864943, 0.059998316090629174, '2024-06-11 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 'UNRANKED', 'bob'),
	(1, 11, '2024-06-11 12:00:00.123', 66, 1583.7645421449106, 208.87260720837511, 0.05999804631526633, '2024-06-11 12:00:00.123', NULL, NULL, NULL, NULL, 3, 1, 1, 1, 'UNRANKED', 'ann'),
	(1, 12, '2024-05-05 12:00:00.123', 71, 1500, 253.404599204557, 0.05999841754891583, '2024-05-05 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 'UNRANKED', 'ann'),
	(3, 12, '2024-06-08 12:00:00.123', 72, 1337.6891060937014, 290.5371686957115, 0.05999967537233814, '2024-06-08 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 'UNRANKED', 'bob'),
	(7, 12, '2024-06-08 12:00:00.123', 72, 1662.3108939062986, 290.5309365420868, 0.05999967537233814, '2024-06-08 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 'UNRANKED', 'cy'),
	(7, 1, '2024-05-26 12:00:00.123', 26, 1458.2963691231307, 234.16239700880118, 0.0600028851231906, '2024-05-26 12:00:00.123', '2025-05-26 12:00:00.123', 1458.2963691231307, '2024-05-26 12:00:00.123', 26, 3, 1, 0, 2, 'RANKED', 'cy'),
	(10, 1, '2024-05-26 12:00:00.123', 26, 1449.8520078409256, 252.8161408948487, 0.060004102219553455, '2024-05-26 12:00:00.123', '2025-05-26 12:00:00.123', 1706.8979079803903, '2024-05-13 00:00:00', 16, 2, 1, 0, 1, 'RANKED', 'di'),
	(7, 2, '2024-05-11 12:00:00.123', 14, 1253.405303482019, 249.2624657536788, 0.05999730775180168, '2024-05-11 12:00:00.123', '2024-07-10 12:00:00.123', 1331.3627231913997, '2024-04-20 12:00:00.123', 22, 2, 0, 0, 2, 'RANKED', 'cy'),
	(10, 2, '2024-05-13 00:00:00', 16, 1717.5348322166556, 271.44340581442253, 0.059999902089406074, '2024-05-13 00:00:00', '2024-07-12 00:00:00', 1717.5348322166556, '2024-05-13 00:00:00', 16, 1, 1, 0, 0, 'RANKED', 'di'),
	(1, 1, '2024-05-20 12:00:00.123', 18, 1423.881935201567, 196.74063266463008, 0.06000353065186473, '2024-05-20 12:00:00.123', '2025-05-20 12:00:00.123', 1678.5014956130253, '2024-05-01 12:00:00.123', 4, 3, 1, 1, 1, 'RANKED', 'ann'),
	(1, 2, '2024-05-20 12:00:00.123', 18, 1666.9061553501535, 78.95877437672542, 0.05001370790538835, '2024-05-20 12:00:00.123', '2024-07-19 12:00:00.123', 1708.6957766139778, '2024-05-01 12:00:00.123', 4, 3, 1, 1, 1, 'RANKED', 'ann'),
	(2, 3, '2024-06-11 18:00:00', 94, 1451.3127773205106, 158.80769455033297, 0.0599958281876373, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 'UNRANKED', 'émile'),
	(3, 3, '2024-06-11 18:00:00', 94, 1742.402106627189, 157.73802209532803, 0.06000100301975078, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 'UNRANKED', 'bob'),
	(11, 3, '2024-06-11 18:00:00', 96, 1483.4995344226863, 272.75639545264295, 0.059998700842800526, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 1, 0, 1, 0, 'UNRANKED', 'fay'),
	(1, 3, '2024-06-11 18:00:00', 106, 1425.859605402251, 164.36702733005316, 0.06000423881136874, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 'UNRANKED', 'ann'),
	(7, 3, '2024-06-11 18:00:00', 106, 1347.2505507059068, 190.49867023684294, 0.06000249623338447, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 2, 0, 1, 1, 'UNRANKED', 'cy'),
	(12, 3, '2024-06-11 18:00:00', 108, 1662.3108939062986, 290.31896371798047, 0.05999967537233814, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 'UNRANKED', 'gil'),
	(13, 3, '2024-06-11 18:00:00', 108, 1337.6891060937014, 290.31896371798047, 0.05999967537233814, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 'UNRANKED', 'hal'),
	(7, 4, '2024-06-11 18:00:00', 116, 1502.7445858357007, 0, 0, '2024-06-11 18:00:00', '2025-06-11 18:00:00', 1502.7445858357007, '2024-06-11 18:00:00', 116, 3, 1, 1, 1, 'RANKED', 'cy'),
	(1, 4, '2024-06-11 18:00:00', 120, 1510.962633288295, 0, 0, '2024-06-11 18:00:00', '2025-06-11 18:00:00', 1511.5856994308729, '2024-05-02 12:00:00.123', 30, 4, 2, 1, 1, 'RANKED', 'ann'),
	(3, 4, '2024-06-11 18:00:00', 120, 1490.2380698015636, 0, 0, '2024-06-11 18:00:00', '2025-06-11 18:00:00', 1502.3595894946864, '2024-06-11 18:00:00', 112, 3, 1, 0, 2, 'RANKED', 'bob'),
	(14, 13, '2024-02-08 10:30:00', 126, 1677.0373515557494, 236.8809673984881, 0.05999804010553174, '2024-02-08 10:30:00', NULL, NULL, NULL, NULL, 3, 2, 1, 0, 'UNRANKED', 'Zoë Müller'),
	(16, 13, '2024-02-21 15:00:00', 132, 1342.5866264753295, 211.31336240573728, 0.06000147458142505, '2024-02-21 15:00:00', NULL, NULL, NULL, NULL, 4, 1, 0, 3, 'UNRANKED', '李明'),
	(15, 13, '2024-02-21 15:00:00', 132, 1496.0551225167565, 222.64272261856112, 0.06000164241763487, '2024-02-21 15:00:00', NULL, NULL, NULL, NULL, 3, 1, 1, 1, 'UNRANKED', 'Иван'),
	(18, 13, '2024-06-11 18:00:00', 136, 1576.6886643068647, 260.4887635640222, 0.05999914867562188, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 2, 1, 1, 0, 'UNRANKED', 'Otters'),
	(17, 13, '2024-06-11 18:00:00', 136, 1423.3113356931353, 260.4887635640222, 0.05999914867562188, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 2, 0, 1, 1, 'UNRANKED', 'Herons'),
	(1, 13, '2024-03-02 10:00:00', 140, 1491.3262885612858, 253.9833353758118, 0.060000209922818355, '2024-03-02 10:00:00', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 'UNRANKED', 'ann'),
	(3, 13, '2024-03-02 10:00:00', 140, 1508.6737114387142, 253.9833353758118, 0.060000209922818355, '2024-03-02 10:00:00', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 'UNRANKED', 'bob'),
	(7, 13, '2024-03-02 10:00:00', 140, 1275.5501798626483, 290.9955501387743, 0.06000033734024225, '2024-03-02 10:00:00', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 'UNRANKED', 'cy'),
	(10, 13, '2024-03-02 10:00:00', 140, 1724.4498201373517, 290.9955501387743, 0.06000033734024225, '2024-03-02 10:00:00', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 'UNRANKED', 'di'),
	(2, 2, '2024-06-12 09:00:00', 158, 1522.95556342901, 165.5534078786657, 0.060003218881908196, '2024-06-12 09:00:00', '2024-08-11 09:00:00', 1579.4144959903406, '2024-05-11 12:00:00.123', 14, 6, 2, 1, 3, 'RANKED', 'émile'),
	(22, 13, '2024-03-15 15:00:00', 146, 1337.6891060937014, 290.31896371798047, 0.05999967537233814, '2024-03-15 15:00:00', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 'UNRANKED', '黒猫'),
	(21, 13, '2024-03-15 15:00:00', 146, 1662.3108939062986, 290.31896371798047, 0.05999967537233814, '2024-03-15 15:00:00', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 'UNRANKED', '白兎'),
	(20, 13, '2024-03-22 15:00:00', 148, 1543.526633120824, 223.95885906945708, 0.0600006061369541, '2024-03-22 15:00:00', NULL, NULL, NULL, NULL, 3, 1, 1, 1, 'UNRANKED', 'Quill, Oda'),
	(19, 13, '2024-03-22 15:00:00', 148, 1456.473366879176, 223.95885906945708, 0.06000060613695407, '2024-03-22 15:00:00', NULL, NULL, NULL, NULL, 3, 1, 1, 1, 'UNRANKED', 'Marsh, Téo'),
	(3, 2, '2024-06-12 09:00:00', 158, 1658.2760246437792, 147.50518365434257, 0.060018796282568836, '2024-06-12 09:00:00', '2024-08-11 09:00:00', 1750.2598439378144, '2024-06-11 18:00:00', 86, 6, 3, 1, 2, 'RANKED', 'bob'),
	(3, 8, '2024-06-12 09:00:00', 160, 1504.6612949097362, 235.47739744804565, 0.06000541988298602, '2024-06-12 09:00:00', NULL, NULL, NULL, NULL, 3, 1, 0, 2, 'UNRANKED', 'bob');


--
-- Data for Name: RatingBucket; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public."RatingBucket" VALUES
	(1, 1493, 1),
	(1, 1506, 0),
	(1, 1341, 0),
	(2, 1405, 0),
	(1, 1414, 0),
	(2, 1448, 0),
	(1, 1522, 0),
	(1, 1302, 0),
	(2, 1546, 0),
	(2, 1316, 0),
	(1, 1570, 0),
	(1, 1235, 0),
	(2, 1591, 0),
	(2, 1252, 0),
	(1, 1624, 0),
	(2, 1703, 0),
	(1, 1599, 0),
	(2, 1618, 0),
	(1, 1199, 0),
	(1, 1400, 0),
	(1, 1502, 0),
	(1, 1525, 0),
	(1, 1713, 0),
	(1, 1709, 0),
	(2, 1216, 0),
	(2, 1439, 0),
	(2, 1686, 0),
	(2, 1543, 0),
	(2, 1789, 0),
	(2, 1719, 0),
	(1, 1178, 0),
	(8, 1600, 0),
	(8, 1591, 1),
	(1, 1540, 0),
	(1, 1300, 0),
	(1, 1716, 0),
	(1, 1158, 0),
	(2, 1556, 0),
	(1, 1497, 1),
	(2, 1187, 0),
	(2, 1726, 0),
	(1, 1606, 1),
	(2, 1522, 1),
	(2, 1658, 1),
	(1, 1514, 0),
	(1, 1336, 0),
	(1, 1180, 0),
	(1, 1704, 0),
	(2, 1213, 0),
	(2, 1714, 0),
	(1, 1739, 0),
	(1, 1548, 0),
	(2, 1792, 0),
	(2, 1691, 0),
	(1, 1498, 0),
	(2, 1532, 0),
	(4, 1511, 0),
	(1, 1477, 0),
	(1, 1392, 0),
	(1, 1688, 0),
	(1, 1211, 0),
	(2, 1497, 0),
	(1, 1381, 0),
	(2, 1698, 0),
	(1, 1458, 1),
	(1, 1449, 1),
	(2, 1253, 1),
	(2, 1717, 1),
	(1, 1653, 0),
	(1, 1412, 0),
	(2, 1661, 0),
	(2, 1430, 0),
	(1, 1853, 0),
	(1, 1457, 0),
	(1, 1423, 1),
	(2, 1911, 0),
	(2, 1675, 0),
	(2, 1666, 1),
	(1, 1661, 0),
	(2, 1669, 0),
	(1, 1686, 0),
	(1, 1409, 0),
	(2, 1730, 0),
	(2, 1427, 0),
	(1, 1712, 0),
	(2, 1403, 0),
	(4, 1498, 0),
	(4, 1510, 1),
	(4, 1502, 1),
	(4, 1490, 1),
	(2, 1750, 0);


--
-- Data for Name: RatingSnapshot; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public."RatingSnapshot" VALUES
	(1, 2, '0001-01-01 00:00:00', 0, 1700.3333333333333, 80, 0.05, '2023-12-24 00:00:00', '2024-02-22 00:00:00', 1700.3333333333333, '0001-01-01 00:00:00', 0, 0, 0, 0, 0, 1700.3333333333333, 80, 0.05),
	(6, 2, '0001-01-01 00:00:00', 0, 1234, 350, 0.06, NULL, NULL, NULL, NULL, NULL, 0, 0, 0, 0, 1234, 350, 0.06),
	(7, 8, '0001-01-01 00:00:00', 0, 1600, 90, 0.06, NULL, '9999-12-31 00:00:00', 1600, '0001-01-01 00:00:00', 0, 0, 0, 0, 0, 1600, 90, 0.06),
	(8, 2, '2024-01-05 12:00:00.123', 2, 1590.8674882544874, 264.83442934504234, 0.059997304186144226, '2024-01-05 12:00:00.123', '2024-03-05 12:00:00.123', 1590.8674882544874, '2024-01-05 12:00:00.123', 2, 1, 0, 1, 0, 1500, 350, 0.06),
	(1, 2, '2024-01-05 12:00:00.123', 2, 1696.236518810748, 79.81416332495472, 0.049998499226591095, '2024-01-05 12:00:00.123', '2024-03-05 12:00:00.123', 1700.3333333333333, '0001-01-01 00:00:00', 0, 1, 0, 1, 0, 1700.3333333333333, 80.1962298929019, 0.05),
	(8, 1, '2024-01-05 12:00:00.123', 2, 1493.74883355153, 290.3862229128836, 0.059998963560532574, '2024-01-05 12:00:00.123', '2025-01-04 12:00:00.123', 1493.74883355153, '2024-01-05 12:00:00.123', 2, 1, 0, 1, 0, 1500, 350, 0.06),
	(1, 1, '2024-01-05 12:00:00.123', 2, 1506.25116644847, 290.3862229128836, 0.059998963560532574, '2024-01-05 12:00:00.123', '2025-01-04 12:00:00.123', 1506.25116644847, '2024-01-05 12:00:00.123', 2, 1, 0, 1, 0, 1500, 350, 0.06),
	(24, 13, '2024-03-29 15:00:00', 152, 1662.3108939062986, 290.31896371798047, 0.05999967537233814, '2024-03-29 15:00:00', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1500, 350, 0.06),
	(25, 13, '2024-03-29 15:00:00', 152, 1337.6891060937014, 290.31896371798047, 0.05999967537233814, '2024-03-29 15:00:00', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0.06),
	(26, 13, '2024-03-29 15:00:00', 154, 1383.3580792733683, 286.9272066723458, 0.05999927707806306, '2024-03-29 15:00:00', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0.06),
	(24, 13, '2024-03-29 15:00:00', 154, 1750.5421098017523, 256.34516998314433, 0.05999905212792343, '2024-03-29 15:00:00', NULL, NULL, NULL, NULL, 2, 2, 0, 0, 1662.3108939062986, 290.31896371798047, 0.05999967537233814),
	(7, 2, '2024-04-20 12:00:00.123', 22, 1331.3627231913997, 290.3862241990143, 0.05999939963960151, '2024-04-20 12:00:00.123', '2024-06-19 12:00:00.123', 1331.3627231913997, '2024-04-20 12:00:00.123', 22, 1, 0, 0, 1, 1500, 350, 0.06),
	(3, 2, '2024-04-20 12:00:00.123', 22, 1668.6372768086003, 290.3862241990143, 0.05999939963960151, '2024-04-20 12:00:00.123', '2024-06-19 12:00:00.123', 1668.6372768086003, '2024-04-20 12:00:00.123', 22, 1, 1, 0, 0, 1500, 350, 0.06),
	(7, 1, '2024-04-20 12:00:00.123', 22, 1331.3627220488743, 290.3862251827054, 0.059999733170525246, '2024-04-20 12:00:00.123', '2025-04-20 12:00:00.123', 1331.3627220488743, '2024-04-20 12:00:00.123', 22, 1, 0, 0, 1, 1500, 350, 0.06),
	(3, 1, '2024-04-20 12:00:00.123', 22, 1668.6372779511257, 290.3862251827054, 0.059999733170525246, '2024-04-20 12:00:00.123', '2025-04-20 12:00:00.123', 1668.6372779511257, '2024-04-20 12:00:00.123', 22, 1, 1, 0, 0, 1500, 350, 0.06),
	(1, 2, '2024-05-01 12:00:00.123', 4, 1708.6957766139778, 80.89747885157351, 0.04999802843408263, '2024-05-01 12:00:00.123', '2024-06-30 12:00:00.123', 1708.6957766139778, '2024-05-01 12:00:00.123', 4, 2, 1, 1, 0, 1696.236518810748, 81.63649475711199, 0.049998499226591095),
	(3, 2, '2024-05-01 12:00:00.123', 4, 1544.3780182930095, 226.65137913584792, 0.05999713105991695, '2024-05-01 12:00:00.123', '2024-06-30 12:00:00.123', 1668.6372768086003, '2024-04-20 12:00:00.123', 22, 2, 1, 0, 1, 1668.6372768086003, 290.4548040592863, 0.05999939963960151),
	(1, 1, '2024-05-01 12:00:00.123', 4, 1678.5014956130253, 250.94334616415298, 0.059999404081649575, '2024-05-01 12:00:00.123', '2025-05-01 12:00:00.123', 1678.5014956130253, '2024-05-01 12:00:00.123', 4, 2, 1, 1, 0, 1506.25116644847, 291.114824719261, 0.059998963560532574),
	(3, 1, '2024-05-01 12:00:00.123', 4, 1497.099255953448, 250.5825732203524, 0.06000017532476243, '2024-05-01 12:00:00.123', '2025-05-01 12:00:00.123', 1668.6372779511257, '2024-04-20 12:00:00.123', 22, 2, 1, 0, 1, 1668.6372779511257, 290.454805805115, 0.059999733170525246),
	(3, 2, '2024-05-01 12:00:00.123', 6, 1532.120798505899, 193.20925284247355, 0.05999229025710455, '2024-05-01 12:00:00.123', '2024-06-30 12:00:00.123', 1668.6372768086003, '2024-04-20 12:00:00.123', 22, 3, 1, 1, 1, 1544.3780182930095, 226.65137913584792, 0.05999713105991695),
	(2, 2, '2024-05-01 12:00:00.123', 6, 1525.467762852848, 229.66829536689866, 0.05999578022690123, '2024-05-01 12:00:00.123', '2024-06-30 12:00:00.123', 1525.467762852848, '2024-05-01 12:00:00.123', 6, 1, 0, 1, 0, 1500, 350, 0.06),
	(3, 1, '2024-05-01 12:00:00.123', 6, 1498.0220302589496, 207.10159469211783, 0.05999811516257684, '2024-05-01 12:00:00.123', '2025-05-01 12:00:00.123', 1668.6372779511257, '2024-04-20 12:00:00.123', 22, 3, 1, 1, 1, 1497.099255953448, 250.5825732203524, 0.06000017532476243),
	(2, 1, '2024-05-01 12:00:00.123', 6, 1498.3916782792494, 233.73068907606992, 0.059998157920682395, '2024-05-01 12:00:00.123', '2025-05-01 12:00:00.123', 1498.3916782792494, '2024-05-01 12:00:00.123', 6, 1, 0, 1, 0, 1500, 350, 0.06),
	(1, 8, '2024-06-11 22:00:00', 0, 1565.643695287199, 160.30090943470879, 0.060002645252003155, '2024-06-11 12:00:00.123', NULL, NULL, NULL, NULL, 3, 1, 1, 1, 1665.2068981630073, 165.06810882092032, 0.059998151900151564),
	(3, 8, '2024-06-11 22:00:00', 0, 1504.6612949097362, 235.47066794995834, 0.06000541988298602, '2024-06-11 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 1252.6819280218533, 253.66170638610447, 0.060000075109031),
	(1, 4, '2024-05-01 12:00:00.123', 28, 1512, 0, 0, '2024-05-01 12:00:00.123', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1500, 0, 0),
	(3, 4, '2024-05-01 12:00:00.123', 28, 1490, 0, 0, '2024-05-01 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 0, 0),
	(7, 4, '2024-05-02 12:00:00.123', 30, 1500.4143005691271, 0, 0, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 1, 0, 1500, 0, 0),
	(1, 4, '2024-05-02 12:00:00.123', 30, 1511.5856994308729, 0, 0, '2024-05-02 12:00:00.123', '2025-05-02 12:00:00.123', 1511.5856994308729, '2024-05-02 12:00:00.123', 30, 2, 1, 1, 0, 1512, 0, 0),
	(10, 4, '2024-05-03 12:00:00.123', 32, 1512, 0, 0, '2024-05-03 12:00:00.123', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1500, 0, 0),
	(2, 4, '2024-05-03 12:00:00.123', 32, 1490, 0, 0, '2024-05-03 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 0, 0),
	(1, 5, '2024-05-01 12:00:00.123', 34, 1589.251100911035, 290.26831828654673, 0, '2024-05-01 12:00:00.123', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1500, 350, 0),
	(10, 5, '2024-05-01 12:00:00.123', 34, 1410.748899088965, 290.26831828654673, 0, '2024-05-01 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0),
	(1, 6, '2024-05-01 12:00:00.123', 36, 1486.955487528328, 343.54395551165175, 0, '2024-05-01 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0),
	(3, 6, '2024-05-01 12:00:00.123', 36, 1617.4006122450478, 347.0700152328955, 0, '2024-05-01 12:00:00.123', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1500, 350, 0),
	(7, 6, '2024-05-01 12:00:00.123', 36, 1486.955487528328, 343.54395551165175, 0, '2024-05-01 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0),
	(10, 6, '2024-05-01 12:00:00.123', 36, 1408.6884126982961, 343.54395551165175, 0, '2024-05-01 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0),
	(1, 7, '2024-05-01 12:00:00.123', 38, 1500, 290.31896161384265, 0.05999896144314354, '2024-05-01 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0.06),
	(3, 7, '2024-05-01 12:00:00.123', 38, 1662.3108939062986, 290.31896371798047, 0.05999967537233814, '2024-05-01 12:00:00.123', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1500, 350, 0.06),
	(7, 7, '2024-05-01 12:00:00.123', 38, 1500, 290.31896161384265, 0.05999896144314354, '2024-05-01 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0.06),
	(10, 7, '2024-05-01 12:00:00.123', 38, 1337.6891060937014, 290.31896371798047, 0.05999967537233814, '2024-05-01 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0.06),
	(1, 6, '2024-05-02 12:00:00.123', 40, 1616.6448259661877, 341.77805138133226, 0, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 1486.955487528328, 343.5492260411544, 0),
	(10, 6, '2024-05-02 12:00:00.123', 40, 1538.377751136156, 341.77805138133226, 0, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 1408.6884126982961, 343.5492260411544, 0),
	(3, 6, '2024-05-02 12:00:00.123', 40, 1485.0357656716083, 344.8101551568625, 0, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 1617.4006122450478, 347.07523221723375, 0),
	(7, 6, '2024-05-02 12:00:00.123', 40, 1357.2661490904682, 341.35333876874756, 0, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 2, 0, 0, 2, 1486.955487528328, 343.5492260411544, 0),
	(2, 6, '2024-05-02 12:00:00.123', 40, 1365.3951313692342, 347.67645375002246, 0, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0),
	(1, 7, '2024-05-02 12:00:00.123', 42, 1582.8793508873805, 250.0981505629631, 0.05999810475976118, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 1500, 290.325198169328, 0.05999896144314354),
	(10, 7, '2024-05-02 12:00:00.123', 42, 1465.09668021592, 255.54656484239123, 0.059999511760045934, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 1337.6891060937014, 290.3252004218378, 0.05999967537233814),
	(3, 7, '2024-05-02 12:00:00.123', 42, 1522.6238069754036, 255.4709295352296, 0.05999969713597738, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 1662.3108939062986, 290.3252004218378, 0.05999967537233814),
	(7, 7, '2024-05-02 12:00:00.123', 42, 1407.5991012839313, 248.45613400628307, 0.059998153388366456, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 2, 0, 0, 2, 1500, 290.325198169328, 0.05999896144314354),
	(2, 7, '2024-05-02 12:00:00.123', 42, 1380.3173401473268, 282.7660348408557, 0.059999232310309035, '2024-05-02 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0.06),
	(3, 9, '2024-05-13 02:30:00', 0, 1337.6891060937014, 290.31896371798047, 0.05999967537233814, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0.06),
	(1, 9, '2024-05-06 12:00:00.123', 50, 1500, 350, 0.06, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1500, 350, 0.06),
	(3, 9, '2024-05-06 12:00:00.123', 50, 1500, 350, 0.06, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0.06),
	(1, 9, '2024-05-13 02:30:00', 0, 1583.7645421449106, 208.56031769252328, 0.05999804631526633, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 1, 0, 1500, 350, 0.06),
	(7, 9, '2024-05-13 02:30:00', 0, 1500, 227.73539902899606, 0.059998082882948764, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 1, 0, 1500, 350, 0.06),
	(7, 9, '2024-05-06 12:00:00.123', 52, 1500, 350, 0.06, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 1, 0, 1500, 350, 0.06),
	(1, 9, '2024-05-06 12:00:00.123', 52, 1500, 350, 0.06, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 1, 0, 1500, 350, 0.06),
	(3, 9, '2024-06-11 12:00:00.123', 54, 1337.6891060937014, 290.5434007156565, 0.05999967537233814, '2024-06-11 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 1337.6891060937014, 290.5434007156565, 0.05999967537233814),
	(1, 9, '2024-06-11 12:00:00.123', 54, 1583.7645421449106, 208.87260720837511, 0.05999804631526633, '2024-06-11 12:00:00.123', NULL, NULL, NULL, NULL, 3, 1, 1, 1, 1583.7645421449106, 208.87260720837511, 0.05999804631526633),
	(2, 2, '2024-06-12 09:00:00', 158, 1522.95556342901, 165.5534078786657, 0.060003218881908196, '2024-06-12 09:00:00', '2024-08-11 09:00:00', 1579.4144959903406, '2024-05-11 12:00:00.123', 14, 6, 2, 1, 3, 1403.0561828853279, 173.84474795525767, 0.05999180601455225),
	(3, 10, '2024-06-01 00:00:00', 0, 921.2510212594043, 180.01802208908205, 0.04999978456700012, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1000, 200, 0.05),
	(1, 10, '2024-05-06 12:00:00.123', 56, 1000, 200, 0.05, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1000, 200, 0.05),
	(3, 10, '2024-05-06 12:00:00.123', 56, 1000, 200, 0.05, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1000, 200, 0.05),
	(1, 10, '2024-06-01 00:00:00', 0, 1050.0282875938738, 143.483294334509, 0.049997506860161835, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 1, 0, 1000, 200, 0.05),
	(7, 10, '2024-06-01 00:00:00', 0, 1000, 153.09038353238785, 0.049997557697902276, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 1, 0, 1000, 200, 0.05),
	(7, 10, '2024-05-06 12:00:00.123', 58, 1000, 200, 0.05, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 1, 0, 1000, 200, 0.05),
	(1, 10, '2024-05-06 12:00:00.123', 58, 1000, 200, 0.05, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 1, 0, 1000, 200, 0.05),
	(3, 10, '2024-06-11 12:00:00.123', 60, 921.2510212594043, 180.26930165399833, 0.04999978456700012, '2024-06-11 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 921.2510212594043, 180.26930165399833, 0.04999978456700012),
	(1, 10, '2024-06-11 12:00:00.123', 60, 1050.0282875938738, 143.79840175363478, 0.049997506860161835, '2024-06-11 12:00:00.123', NULL, NULL, NULL, NULL, 3, 1, 1, 1, 1050.0282875938738, 143.79840175363478, 0.049997506860161835),
	(1, 11, '2024-05-06 12:00:00.123', 62, 1500, 350, 0.06, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1500, 350, 0.06),
	(3, 11, '2024-05-06 12:00:00.123', 62, 1500, 350, 0.06, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0.06),
	(7, 11, '2024-05-06 12:00:00.123', 64, 1500, 350, 0.06, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 1, 0, 1500, 350, 0.06),
	(1, 11, '2024-05-06 12:00:00.123', 64, 1583.7645421449106, 208.56031769252328, 0.05999804631526633, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 1, 0, 1500, 350, 0.06),
	(3, 11, '2024-06-11 12:00:00.123', 66, 1554.558281445561, 239.77720627864943, 0.059998316090629174, '2024-06-11 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 1500, 350, 0.06),
	(1, 11, '2024-06-11 12:00:00.123', 66, 1583.7645421449106, 208.87260720837511, 0.05999804631526633, '2024-06-11 12:00:00.123', NULL, NULL, NULL, NULL, 3, 1, 1, 1, 1583.7645421449106, 208.87260720837511, 0.05999804631526633),
	(3, 2, '2024-06-12 09:00:00', 158, 1658.2760246437792, 147.50518365434257, 0.060018796282568836, '2024-06-12 09:00:00', '2024-08-11 09:00:00', 1750.2598439378144, '2024-06-11 18:00:00', 86, 6, 3, 1, 2, 1750.2598439378144, 152.9925601242514, 0.06000767486872598),
	(2, 1, '2024-06-12 09:00:00', 158, 1497.3125899703045, 165.6597079111084, 0.060000694231811105, '2024-06-12 09:00:00', '2025-06-12 09:00:00', 1558.1082972777913, '2024-05-11 12:00:00.123', 14, 6, 2, 1, 3, 1381.6240986607118, 174.34816946882944, 0.05999617592128056),
	(3, 1, '2024-06-12 09:00:00', 158, 1606.1557807815734, 159.79220743958666, 0.060006703809289665, '2024-06-12 09:00:00', '2025-06-12 09:00:00', 1712.5421900979036, '2024-06-11 18:00:00', 86, 6, 3, 1, 2, 1712.5421900979036, 167.42197263650107, 0.06000221944689661),
	(7, 8, '2024-06-12 09:00:00', 160, 1591.7086299534003, 87.62465811554985, 0.05999640102876452, '2024-06-12 09:00:00', '2025-06-12 09:00:00', 1600, '0001-01-01 00:00:00', 0, 2, 1, 1, 0, 1591.7086299534003, 87.62465811554985, 0.05999640102876452),
	(3, 8, '2024-06-12 09:00:00', 160, 1504.6612949097362, 235.47739744804565, 0.06000541988298602, '2024-06-12 09:00:00', NULL, NULL, NULL, NULL, 3, 1, 0, 2, 1504.6612949097362, 235.47739744804565, 0.06000541988298602),
	(1, 12, '2024-05-05 12:00:00.123', 71, 1500, 253.404599204557, 0.05999841754891583, '2024-05-05 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 1500, 350, 0.06),
	(1, 12, '2024-05-04 12:00:00.123', 68, 1500, 350, 0.06, '2024-05-04 12:00:00.123', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1500, 350, 0.06),
	(3, 12, '2024-05-04 12:00:00.123', 68, 1500, 350, 0.06, '2024-05-04 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0.06),
	(7, 12, '2024-05-05 12:00:00.123', 70, 1500, 350, 0.06, '2024-05-05 12:00:00.123', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1500, 350, 0.06),
	(1, 12, '2024-05-05 12:00:00.123', 70, 1500, 350, 0.06, '2024-05-05 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 1500, 350, 0.06),
	(3, 12, '2024-05-05 12:00:00.123', 71, 1337.6891060937014, 290.31896371798047, 0.05999967537233814, '2024-05-04 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0.06),
	(7, 12, '2024-05-05 12:00:00.123', 71, 1662.3108939062986, 290.31896371798047, 0.05999967537233814, '2024-05-05 12:00:00.123', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1500, 350, 0.06),
	(3, 12, '2024-06-08 12:00:00.123', 72, 1337.6891060937014, 290.5371686957115, 0.05999967537233814, '2024-06-08 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 1337.6891060937014, 290.5371686957115, 0.05999967537233814),
	(7, 12, '2024-06-08 12:00:00.123', 72, 1662.3108939062986, 290.5309365420868, 0.05999967537233814, '2024-06-08 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 1662.3108939062986, 290.5309365420868, 0.05999967537233814),
	(2, 2, '2024-05-11 12:00:00.123', 14, 1579.4144959903406, 210.45649737484922, 0.05999391630946348, '2024-05-11 12:00:00.123', '2024-07-10 12:00:00.123', 1579.4144959903406, '2024-05-11 12:00:00.123', 14, 2, 1, 1, 0, 1525.467762852848, 229.74710934418542, 0.05999578022690123),
	(7, 2, '2024-05-11 12:00:00.123', 14, 1253.405303482019, 249.2624657536788, 0.05999730775180168, '2024-05-11 12:00:00.123', '2024-07-10 12:00:00.123', 1331.3627231913997, '2024-04-20 12:00:00.123', 22, 2, 0, 0, 2, 1331.3627231913997, 290.51713533845503, 0.05999939963960151),
	(2, 1, '2024-05-11 12:00:00.123', 14, 1558.1082972777913, 212.71724337468206, 0.05999734870073583, '2024-05-11 12:00:00.123', '2025-05-11 12:00:00.123', 1558.1082972777913, '2024-05-11 12:00:00.123', 14, 2, 1, 1, 0, 1498.3916782792494, 233.80813980965527, 0.059998157920682395),
	(7, 1, '2024-05-11 12:00:00.123', 14, 1247.2536353039231, 247.7679332297351, 0.05999881789186964, '2024-05-11 12:00:00.123', '2025-05-11 12:00:00.123', 1331.3627220488743, '2024-04-20 12:00:00.123', 22, 2, 0, 0, 2, 1331.3627220488743, 290.517137776824, 0.059999733170525246),
	(2, 2, '2024-05-13 00:00:00', 16, 1491.6602230547815, 195.75778139949037, 0.059994667286111365, '2024-05-13 00:00:00', '2024-07-12 00:00:00', 1579.4144959903406, '2024-05-11 12:00:00.123', 14, 3, 1, 1, 1, 1579.4144959903406, 210.46939967121344, 0.05999391630946348),
	(10, 2, '2024-05-13 00:00:00', 16, 1717.5348322166556, 271.44340581442253, 0.059999902089406074, '2024-05-13 00:00:00', '2024-07-12 00:00:00', 1717.5348322166556, '2024-05-13 00:00:00', 16, 1, 1, 0, 0, 1500, 350, 0.06),
	(2, 1, '2024-05-13 00:00:00', 16, 1471.8908261762608, 197.3713260770927, 0.05999755184504354, '2024-05-13 00:00:00', '2025-05-13 00:00:00', 1558.1082972777913, '2024-05-11 12:00:00.123', 14, 3, 1, 1, 1, 1558.1082972777913, 212.73001001514237, 0.05999734870073583),
	(10, 1, '2024-05-13 00:00:00', 16, 1706.8979079803903, 270.63240733809, 0.05999982222072309, '2024-05-13 00:00:00', '2025-05-13 00:00:00', 1706.8979079803903, '2024-05-13 00:00:00', 16, 1, 1, 0, 0, 1500, 350, 0.06),
	(7, 1, '2024-05-26 12:00:00.123', 26, 1458.2963691231307, 234.16239700880118, 0.0600028851231906, '2024-05-26 12:00:00.123', '2025-05-26 12:00:00.123', 1458.2963691231307, '2024-05-26 12:00:00.123', 26, 3, 1, 0, 2, 1247.2536353039231, 247.877523728577, 0.05999881789186964),
	(10, 1, '2024-05-26 12:00:00.123', 26, 1449.8520078409256, 252.8161408948487, 0.060004102219553455, '2024-05-26 12:00:00.123', '2025-05-26 12:00:00.123', 1706.8979079803903, '2024-05-13 00:00:00', 16, 2, 1, 0, 1, 1706.8979079803903, 270.7227138106356, 0.05999982222072309),
	(4, 2, '2024-05-21 12:00:00.123', 20, 1669.4851455664284, 266.0351488498832, 0.05999859097318602, '2024-05-21 12:00:00.123', '2024-07-20 12:00:00.123', 1669.4851455664284, '2024-05-21 12:00:00.123', 20, 1, 1, 0, 0, 1500, 350, 0.06),
	(2, 2, '2024-05-21 12:00:00.123', 20, 1427.8794766287647, 183.4686236972505, 0.059994213933279784, '2024-05-21 12:00:00.123', '2024-07-20 12:00:00.123', 1579.4144959903406, '2024-05-11 12:00:00.123', 14, 4, 1, 1, 2, 1491.6602230547815, 195.836372882432, 0.059994667286111365),
	(4, 1, '2024-05-21 12:00:00.123', 20, 1661.4023820152997, 266.53364222323006, 0.059999308468651785, '2024-05-21 12:00:00.123', '2025-05-21 12:00:00.123', 1661.4023820152997, '2024-05-21 12:00:00.123', 20, 1, 1, 0, 0, 1500, 350, 0.06),
	(2, 1, '2024-05-21 12:00:00.123', 20, 1409.6702534590731, 184.8165765835641, 0.05999726766183906, '2024-05-21 12:00:00.123', '2025-05-21 12:00:00.123', 1558.1082972777913, '2024-05-11 12:00:00.123', 14, 4, 1, 1, 2, 1471.8908261762608, 197.44928281011818, 0.05999755184504354),
	(7, 8, '2024-05-06 22:00:00', 0, 1591.7086299534003, 86.85942459975271, 0.05999640102876452, '2024-05-06 12:00:00.123', '2025-05-06 12:00:00.123', 1600, '0001-01-01 00:00:00', 0, 1, 0, 1, 0, 1600, 90, 0.06),
	(1, 8, '2024-05-06 12:00:00.123', 44, 1500, 350, 0.06, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1500, 350, 0.06),
	(3, 8, '2024-05-06 12:00:00.123', 44, 1500, 350, 0.06, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0.06),
	(7, 8, '2024-05-06 12:00:00.123', 46, 1600, 90, 0.06, '2024-05-06 12:00:00.123', '2025-05-06 12:00:00.123', 1600, '0001-01-01 00:00:00', 0, 1, 0, 1, 0, 1600, 90, 0.06),
	(1, 8, '2024-05-06 12:00:00.123', 46, 1500, 350, 0.06, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 1, 0, 1500, 350, 0.06),
	(3, 8, '2024-05-06 22:00:00', 0, 1252.6819280218533, 253.40460245322316, 0.060000075109031, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0.06),
	(1, 8, '2024-05-06 22:00:00', 0, 1665.2068981630073, 164.67276691936854, 0.059998151900151564, '2024-05-06 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 1, 0, 1500, 350, 0.06),
	(3, 8, '2024-06-11 12:00:00.123', 48, 1252.6819280218533, 253.66170638610447, 0.060000075109031, '2024-06-11 12:00:00.123', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 1252.6819280218533, 253.66170638610447, 0.060000075109031),
	(1, 8, '2024-06-11 12:00:00.123', 48, 1665.2068981630073, 165.06810882092032, 0.059998151900151564, '2024-06-11 12:00:00.123', NULL, NULL, NULL, NULL, 3, 1, 1, 1, 1665.2068981630073, 165.06810882092032, 0.059998151900151564),
	(3, 2, '2024-05-20 12:00:00.123', 18, 1730.804501695784, 158.9542797263826, 0.06001004217006152, '2024-05-20 12:00:00.123', '2024-07-19 12:00:00.123', 1730.804501695784, '2024-05-20 12:00:00.123', 18, 4, 2, 1, 1, 1532.120798505899, 193.38718482735493, 0.05999229025710455),
	(1, 2, '2024-05-20 12:00:00.123', 18, 1666.9061553501535, 78.95877437672542, 0.05001370790538835, '2024-05-20 12:00:00.123', '2024-07-19 12:00:00.123', 1708.6957766139778, '2024-05-01 12:00:00.123', 4, 3, 1, 1, 1, 1708.6957766139778, 81.19224070267494, 0.04999802843408263),
	(3, 1, '2024-05-20 12:00:00.123', 18, 1686.6182527519977, 176.3987639484492, 0.06000330282297249, '2024-05-20 12:00:00.123', '2025-05-20 12:00:00.123', 1686.6182527519977, '2024-05-20 12:00:00.123', 18, 4, 2, 1, 1, 1498.0220302589496, 207.26763315573606, 0.05999811516257684),
	(1, 1, '2024-05-20 12:00:00.123', 18, 1423.881935201567, 196.74063266463008, 0.06000353065186473, '2024-05-20 12:00:00.123', '2025-05-20 12:00:00.123', 1678.5014956130253, '2024-05-01 12:00:00.123', 4, 3, 1, 1, 1, 1678.5014956130253, 251.08039981273524, 0.059999404081649575),
	(1, 3, '2024-05-25 12:00:00.123', 24, 1343.3306408936514, 177.03640069095053, 0.060003259580632344, '2024-05-25 12:00:00.123', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1423.881935201567, 196.78664943718886, 0.06000353065186473),
	(2, 3, '2024-05-25 12:00:00.123', 24, 1481.5845207221173, 168.73279515106145, 0.059997046557009236, '2024-05-25 12:00:00.123', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1409.6702534590731, 184.85575739028965, 0.05999726766183906),
	(3, 2, '2024-06-11 18:00:00', 86, 1750.2598439378144, 152.98516115543634, 0.06000767486872598, '2024-06-11 18:00:00', '2024-08-10 18:00:00', 1750.2598439378144, '2024-06-11 18:00:00', 86, 5, 3, 1, 1, 1730.804501695784, 159.20761582186006, 0.06001004217006152),
	(2, 2, '2024-06-11 18:00:00', 86, 1403.0561828853279, 173.8382399508944, 0.05999180601455225, '2024-06-11 18:00:00', '2024-08-10 18:00:00', 1579.4144959903406, '2024-05-11 12:00:00.123', 14, 5, 1, 1, 3, 1427.8794766287647, 183.67818219311494, 0.059994213933279784),
	(3, 1, '2024-06-11 18:00:00', 86, 1712.5421900979036, 167.41521261073015, 0.06000221944689661, '2024-06-11 18:00:00', '2025-06-11 18:00:00', 1712.5421900979036, '2024-06-11 18:00:00', 86, 5, 3, 1, 1, 1686.6182527519977, 176.62702995898135, 0.06000330282297249),
	(2, 1, '2024-06-11 18:00:00', 86, 1381.6240986607118, 174.34167931127692, 0.05999617592128056, '2024-06-11 18:00:00', '2025-06-11 18:00:00', 1558.1082972777913, '2024-05-11 12:00:00.123', 14, 5, 1, 1, 3, 1409.6702534590731, 185.02462956345488, 0.05999726766183906),
	(3, 3, '2024-06-11 18:00:00', 94, 1742.402106627189, 157.73802209532803, 0.06000100301975078, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1712.5421900979036, 167.41521261073015, 0.06000221944689661),
	(2, 3, '2024-06-11 18:00:00', 94, 1451.3127773205106, 158.80769455033297, 0.0599958281876373, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 1481.5845207221173, 168.73279515106145, 0.059997046557009236),
	(7, 3, '2024-06-11 18:00:00', 96, 1465.3539139989425, 213.84996141704227, 0.060001643525007094, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 1, 0, 1, 0, 1458.2963691231307, 234.28802931777568, 0.0600028851231906),
	(11, 3, '2024-06-11 18:00:00', 96, 1483.4995344226863, 272.75639545264295, 0.059998700842800526, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 1, 0, 1, 0, 1500, 350, 0.06),
	(1, 3, '2024-06-11 18:00:00', 106, 1425.859605402251, 164.36702733005316, 0.06000423881136874, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 1343.3306408936514, 177.03640069095053, 0.060003259580632344),
	(7, 3, '2024-06-11 18:00:00', 106, 1347.2505507059068, 190.49867023684294, 0.06000249623338447, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 2, 0, 1, 1, 1465.3539139989425, 213.84996141704227, 0.060001643525007094),
	(12, 3, '2024-06-11 18:00:00', 108, 1662.3108939062986, 290.31896371798047, 0.05999967537233814, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1500, 350, 0.06),
	(13, 3, '2024-06-11 18:00:00', 108, 1337.6891060937014, 290.31896371798047, 0.05999967537233814, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0.06),
	(3, 4, '2024-06-11 18:00:00', 112, 1502.3595894946864, 0, 0, '2024-06-11 18:00:00', '2025-06-11 18:00:00', 1502.3595894946864, '2024-06-11 18:00:00', 112, 2, 1, 0, 1, 1490, 0, 0),
	(7, 4, '2024-06-11 18:00:00', 112, 1490, 0, 0, '2024-06-11 18:00:00', '2025-06-11 18:00:00', 1490, '2024-06-11 18:00:00', 112, 2, 0, 1, 1, 1500.4143005691271, 0, 0),
	(7, 4, '2024-06-11 18:00:00', 116, 1502.7445858357007, 0, 0, '2024-06-11 18:00:00', '2025-06-11 18:00:00', 1502.7445858357007, '2024-06-11 18:00:00', 116, 3, 1, 1, 1, 1490, 0, 0),
	(1, 4, '2024-06-11 18:00:00', 116, 1498.8411135951721, 0, 0, '2024-06-11 18:00:00', '2025-06-11 18:00:00', 1511.5856994308729, '2024-05-02 12:00:00.123', 30, 3, 1, 1, 1, 1511.5856994308729, 0, 0),
	(1, 4, '2024-06-11 18:00:00', 120, 1510.962633288295, 0, 0, '2024-06-11 18:00:00', '2025-06-11 18:00:00', 1511.5856994308729, '2024-05-02 12:00:00.123', 30, 4, 2, 1, 1, 1498.8411135951721, 0, 0),
	(3, 4, '2024-06-11 18:00:00', 120, 1490.2380698015636, 0, 0, '2024-06-11 18:00:00', '2025-06-11 18:00:00', 1502.3595894946864, '2024-06-11 18:00:00', 112, 3, 1, 0, 2, 1502.3595894946864, 0, 0),
	(14, 13, '2024-01-31 15:00:00', 122, 1662.3108939062986, 290.31896371798047, 0.05999967537233814, '2024-01-31 15:00:00', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1500, 350, 0.06),
	(16, 13, '2024-01-31 15:00:00', 122, 1337.6891060937014, 290.31896371798047, 0.05999967537233814, '2024-01-31 15:00:00', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0.06),
	(14, 13, '2024-01-31 15:00:00', 124, 1720.317198428149, 260.4887625445968, 0.05999892180617455, '2024-01-31 15:00:00', NULL, NULL, NULL, NULL, 2, 2, 0, 0, 1662.3108939062986, 290.31896371798047, 0.05999967537233814),
	(16, 13, '2024-01-31 15:00:00', 124, 1279.682801571851, 260.4887625445968, 0.05999892180617455, '2024-01-31 15:00:00', NULL, NULL, NULL, NULL, 2, 0, 0, 2, 1337.6891060937014, 290.31896371798047, 0.05999967537233814),
	(14, 13, '2024-02-08 10:30:00', 126, 1677.0373515557494, 236.8809673984881, 0.05999804010553174, '2024-02-08 10:30:00', NULL, NULL, NULL, NULL, 3, 2, 1, 0, 1720.317198428149, 260.543060072868, 0.05999892180617455),
	(15, 13, '2024-02-08 10:30:00', 126, 1583.311466058758, 287.88805597872044, 0.05999911144177238, '2024-02-08 10:30:00', NULL, NULL, NULL, NULL, 1, 0, 1, 0, 1500, 350, 0.06),
	(15, 13, '2024-02-15 17:00:00', 128, 1352.7513944406564, 255.91422978239848, 0.060001218208761885, '2024-02-15 17:00:00', NULL, NULL, NULL, NULL, 2, 0, 1, 1, 1583.311466058758, 287.9337809122891, 0.05999911144177238),
	(16, 13, '2024-02-15 17:00:00', 128, 1467.3357483200525, 237.30235552675003, 0.060000992022543644, '2024-02-15 17:00:00', NULL, NULL, NULL, NULL, 3, 1, 0, 2, 1279.682801571851, 260.5935828084375, 0.05999892180617455),
	(16, 13, '2024-02-21 15:00:00', 132, 1342.5866264753295, 211.31336240573728, 0.06000147458142505, '2024-02-21 15:00:00', NULL, NULL, NULL, NULL, 4, 1, 0, 3, 1467.3357483200525, 237.34749827547833, 0.060000992022543644),
	(15, 13, '2024-02-21 15:00:00', 132, 1496.0551225167565, 222.64272261856112, 0.06000164241763487, '2024-02-21 15:00:00', NULL, NULL, NULL, NULL, 3, 1, 1, 1, 1352.7513944406564, 255.9560903079857, 0.060001218208761885),
	(18, 13, '2024-06-11 18:00:00', 134, 1662.3108939062986, 290.31896371798047, 0.05999967537233814, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1500, 350, 0.06),
	(17, 13, '2024-06-11 18:00:00', 134, 1337.6891060937014, 290.31896371798047, 0.05999967537233814, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0.06),
	(17, 13, '2024-06-11 18:00:00', 136, 1423.3113356931353, 260.4887635640222, 0.05999914867562188, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 2, 0, 1, 1, 1337.6891060937014, 290.31896371798047, 0.05999967537233814),
	(18, 13, '2024-06-11 18:00:00', 136, 1576.6886643068647, 260.4887635640222, 0.05999914867562188, '2024-06-11 18:00:00', NULL, NULL, NULL, NULL, 2, 1, 1, 0, 1662.3108939062986, 290.31896371798047, 0.05999967537233814),
	(1, 13, '2024-03-01 10:00:00', 138, 1662.3108939062986, 290.31896371798047, 0.05999967537233814, '2024-03-01 10:00:00', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1500, 350, 0.06),
	(3, 13, '2024-03-01 10:00:00', 138, 1337.6891060937014, 290.31896371798047, 0.05999967537233814, '2024-03-01 10:00:00', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0.06),
	(1, 13, '2024-03-02 10:00:00', 140, 1491.3262885612858, 253.9833353758118, 0.060000209922818355, '2024-03-02 10:00:00', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 1662.3108939062986, 290.3252004218378, 0.05999967537233814),
	(7, 13, '2024-03-02 10:00:00', 140, 1275.5501798626483, 290.9955501387743, 0.06000033734024225, '2024-03-02 10:00:00', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0.06),
	(3, 13, '2024-03-02 10:00:00', 140, 1508.6737114387142, 253.9833353758118, 0.060000209922818355, '2024-03-02 10:00:00', NULL, NULL, NULL, NULL, 2, 1, 0, 1, 1337.6891060937014, 290.3252004218378, 0.05999967537233814),
	(10, 13, '2024-03-02 10:00:00', 140, 1724.4498201373517, 290.9955501387743, 0.06000033734024225, '2024-03-02 10:00:00', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1500, 350, 0.06),
	(19, 13, '2023-12-31 15:00:00', 142, 1500, 290.31896161384265, 0.05999896144314354, '2023-12-31 15:00:00', NULL, NULL, NULL, NULL, 1, 0, 1, 0, 1500, 350, 0.06),
	(20, 13, '2023-12-31 15:00:00', 142, 1500, 290.31896161384265, 0.05999896144314354, '2023-12-31 15:00:00', NULL, NULL, NULL, NULL, 1, 0, 1, 0, 1500, 350, 0.06),
	(20, 13, '2024-03-08 15:00:00', 144, 1370.1413305168426, 247.77053040062037, 0.059998598278081655, '2024-03-08 15:00:00', NULL, NULL, NULL, NULL, 2, 0, 1, 1, 1500, 290.74274264353204, 0.05999896144314354),
	(19, 13, '2024-03-08 15:00:00', 144, 1629.8586694831574, 247.77053040062037, 0.059998598278081655, '2024-03-08 15:00:00', NULL, NULL, NULL, NULL, 2, 1, 1, 0, 1500, 290.74274264353204, 0.05999896144314354),
	(22, 13, '2024-03-15 15:00:00', 146, 1337.6891060937014, 290.31896371798047, 0.05999967537233814, '2024-03-15 15:00:00', NULL, NULL, NULL, NULL, 1, 0, 0, 1, 1500, 350, 0.06),
	(21, 13, '2024-03-15 15:00:00', 146, 1662.3108939062986, 290.31896371798047, 0.05999967537233814, '2024-03-15 15:00:00', NULL, NULL, NULL, NULL, 1, 1, 0, 0, 1500, 350, 0.06),
	(20, 13, '2024-03-22 15:00:00', 148, 1543.526633120824, 223.95885906945708, 0.0600006061369541, '2024-03-22 15:00:00', NULL, NULL, NULL, NULL, 3, 1, 1, 1, 1370.1413305168426, 247.87281455326843, 0.059998598278081655),
	(19, 13, '2024-03-22 15:00:00', 148, 1456.473366879176, 223.95885906945708, 0.06000060613695407, '2024-03-22 15:00:00', NULL, NULL, NULL, NULL, 3, 1, 1, 1, 1629.8586694831574, 247.87281455326843, 0.059998598278081655);


--
-- Data for Name: Revision; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public."Revision" VALUES
	(1, 6, '2024-06-11 18:00:00', 'VOID', 'Doppelt gemeldet ✗', 'first', '{"rated": true, "sides": [{"place": null, "score": 1, "users": [2]}, {"place": null, "score": 0, "users": [7]}], "weight": 1, "neutral": false, "eventKey": null, "handicap": 0, "metadata": null, "playedAt": 1715342400123, "variantKey": 2}', '{2,7}'),
	(2, 7, '2024-06-11 18:00:00', 'VOID', NULL, 'first', '{"rated": true, "sides": [{"place": null, "score": 1, "users": [2]}, {"place": null, "score": 0, "users": [7]}], "weight": 1, "neutral": false, "eventKey": null, "handicap": 0, "metadata": null, "playedAt": 1715428800123, "variantKey": 2}', '{2,7}'),
	(3, 7, '2024-06-11 18:00:00', 'RESTORE', 'It was played after all', 'first', '{"rated": true, "sides": [{"place": null, "score": 1, "users": [2]}, {"place": null, "score": 0, "users": [7]}], "weight": 1, "neutral": false, "eventKey": null, "handicap": 0, "metadata": null, "playedAt": 1715428800123, "variantKey": 2}', '{2,7}'),
	(4, 8, '2024-06-11 18:00:00', 'AMEND', 'Wrong player', 'first', '{"rated": true, "sides": [{"place": null, "score": 1, "users": [2]}, {"place": null, "score": 0, "users": [7]}], "weight": 1, "neutral": false, "eventKey": null, "handicap": 0, "metadata": null, "playedAt": 1715515200123, "variantKey": 2}', '{2,7}'),
	(5, 9, '2024-06-11 18:00:00', 'AMEND', NULL, 'first', '{"rated": true, "sides": [{"place": null, "score": 1, "users": [9]}, {"place": null, "score": 0, "users": [1]}], "weight": 1, "neutral": false, "eventKey": null, "handicap": 0, "metadata": null, "playedAt": 1716206400123, "variantKey": 2}', '{9,1}'),
	(7, 22, '2024-06-11 18:00:00', 'AMEND', NULL, 'first', '{"rated": true, "sides": [{"place": null, "score": 1, "users": [1]}, {"place": null, "score": 0, "users": [3]}], "weight": 1, "neutral": false, "eventKey": null, "handicap": 0, "metadata": null, "playedAt": 1714996800123, "variantKey": 8}', '{1,3}'),
	(6, 10, '2024-06-11 18:00:00', 'AMEND', NULL, 'first', '{"rated": true, "sides": [{"place": null, "score": 1, "users": [4]}, {"place": null, "score": 0, "users": [2]}], "weight": 1, "neutral": false, "eventKey": null, "handicap": 0, "metadata": null, "playedAt": 1716292800123, "variantKey": 2}', '{4,2}'),
	(8, 65, '2024-06-11 18:00:00', 'VOID', 'No longer in the imported file', 'command line', '{"rated": true, "sides": [{"place": null, "score": 1, "users": [16]}, {"place": null, "score": 0, "users": [15]}], "weight": 1, "neutral": false, "eventKey": null, "handicap": 0, "metadata": null, "playedAt": 1708527600000, "variantKey": 13}', '{16,15}');


--
-- Data for Name: StartingRating; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public."StartingRating" VALUES
	(1, 2, 1700.3333333333333, 80, 0.05, '2023-12-24 00:00:00', '2024-06-11 18:00:00', 'first'),
	(6, 2, 1234, NULL, NULL, NULL, '2024-06-11 18:00:00', 'first'),
	(7, 8, 1600, 90, NULL, NULL, '2024-06-11 18:00:00', 'first');


--
-- Data for Name: Tally; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public."Tally" VALUES
	(9, 3, 3, 9),
	(4, 6, 5, 12),
	(3, 5, 7, 24),
	(2, 11, 7, 49),
	(5, 1, 2, 2),
	(7, 2, 5, 9),
	(8, 4, 3, 16),
	(6, 2, 5, 9),
	(10, 3, 3, 9),
	(11, 3, 3, 6),
	(12, 3, 3, 9),
	(13, 15, 16, 36),
	(1, 1, 6, 51),
	(14, 0, 0, 0);


--
-- Data for Name: Ticket; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public."Ticket" VALUES
	(10, 2, '2024-06-12 09:00:00', '2024-06-12 09:05:00', 1717.5348322166556, 271.64594705608573, 2, -1.25, 'queue:78'),
	(7, 2, '2024-06-12 09:00:00', '2024-06-12 09:05:00', 1253.405303482019, 249.49388136378334, 2, 0.75, 'queue:78'),
	(1, 2, '2024-06-12 09:00:00', '2024-06-12 09:05:00', 1666.9061553501535, 79.32241906895916, 3, -2.25, NULL);


--
-- Data for Name: UpdateBatch; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public."UpdateBatch" VALUES
	(2, 1, '2024-06-11 18:00:00', '[[1,1,null,null,[1700.3333333333333,80,0.05]]]'),
	(2, 2, '2024-06-11 18:00:00', '[[1,6,null,null,[1234,350,0.06]]]'),
	(8, 1, '2024-06-11 18:00:00', '[[1,7,null,null,[1600,90,0.06]]]'),
	(2, 4, '2024-06-11 18:00:00', '[[0,8,1,[1500,350,0.06],[1590.8674882544874,264.83442934504234,0.059997304186144226]],[0,1,1,[1700.3333333333333,80.1962298929019,0.05],[1696.236518810748,79.81416332495472,0.049998499226591095]]]'),
	(1, 2, '2024-06-11 18:00:00', '[[0,8,1,[1500,350,0.06],[1493.74883355153,290.3862229128836,0.059998963560532574]],[0,1,1,[1500,350,0.06],[1506.25116644847,290.3862229128836,0.059998963560532574]]]'),
	(2, 6, '2024-06-11 18:00:00', '[[0,1,2,[1696.236518810748,81.63649475711199,0.049998499226591095],[1703.940562962612,81.24390961053629,0.04999756480559867]],[0,3,2,[1500,350,0.06],[1405.9688214378712,270.5141382286353,0.059997525225517684]]]'),
	(1, 4, '2024-06-11 18:00:00', '[[0,1,2,[1506.25116644847,291.114824719261,0.059998963560532574],[1624.341753488612,254.13470076231047,0.05999860563068781]],[0,3,2,[1500,350,0.06],[1341.6644562075307,281.5893949272266,0.05999950553187639]]]'),
	(2, 8, '2024-06-11 18:00:00', '[[0,3,3,[1405.9688214378712,270.5141382286353,0.059997525225517684],[1439.098732009923,219.13802313103764,0.0599934016215542]],[0,2,3,[1500,350,0.06],[1448.8826775263424,240.40275744576255,0.05999620758398895]]]'),
	(1, 6, '2024-06-11 18:00:00', '[[0,3,3,[1341.6644562075307,281.5893949272266,0.05999950553187639],[1400.5044475091945,227.25972185129774,0.059997935896736534]],[0,2,3,[1500,350,0.06],[1414.2377167003688,247.0775321585116,0.05999853105047533]]]'),
	(2, 10, '2024-06-11 18:00:00', '[[0,2,6,[1448.8826775263424,240.47052578543224,0.05999620758398895],[1546.2770758902498,218.44691671051666,0.05999600826414372]],[0,7,6,[1500,350,0.06],[1316.6317095667837,273.5402227840312,0.059999136568170706]]]'),
	(1, 8, '2024-06-11 18:00:00', '[[0,2,6,[1414.2377167003688,247.14347534508735,0.05999853105047533],[1522.6940292530307,223.64847396573225,0.05999859555891531]],[0,7,6,[1500,350,0.06],[1302.6606072233717,275.5252165834317,0.05999978992626724]]]'),
	(2, 12, '2024-06-11 18:00:00', '[[0,2,7,[1546.2770758902498,218.45520429457258,0.05999600826414372],[1591.12999675446,202.14001583605292,0.05999402192209554]],[0,7,7,[1316.6317095667837,273.54684191449996,0.059999136568170706],[1252.651061274597,239.96348970732745,0.05999697220825747]]]'),
	(1, 10, '2024-06-11 18:00:00', '[[0,2,7,[1522.6940292530307,223.65656950457554,0.05999859555891531],[1570.699740995953,205.97451011703677,0.059997720112279905]],[0,7,7,[1302.6606072233717,275.5317881712981,0.05999978992626724],[1235.9644784276297,240.9356492772413,0.059998836450658406]]]'),
	(2, 14, '2024-06-11 18:00:00', '[[0,2,8,[1591.12999675446,202.14897136888274,0.05999402192209554],[1618.3882375526991,191.54098590220912,0.05999208867304244]],[0,7,8,[1252.651061274597,239.97103444358243,0.05999697220825747],[1216.9553606676564,221.8341587782264,0.0599949871032415]]]'),
	(1, 12, '2024-06-11 18:00:00', '[[0,2,8,[1570.699740995953,205.9833000212257,0.059997720112279905],[1599.2772066192974,194.66826982719294,0.05999685895745258]],[0,7,8,[1235.9644784276297,240.94316403890323,0.059998836450658406],[1199.4171181090824,222.4634588280527,0.05999795297828811]]]'),
	(2, 16, '2024-06-11 18:00:00', '[[0,9,9,[1500,350,0.06],[1789.0138548567738,265.4554114029988,0.0600019140191866]],[0,1,9,[1703.940562962612,81.53741367315561,0.04999756480559867],[1686.9628018908363,81.10935755814155,0.04999924472350495]]]'),
	(1, 14, '2024-06-11 18:00:00', '[[0,9,9,[1500,350,0.06],[1713.347016779795,278.3289796458796,0.06000001017170674]],[0,1,9,[1624.341753488612,254.27003064926572,0.05999860563068781],[1502.9159131192482,229.39247040686809,0.059998858487431986]]]'),
	(2, 18, '2024-06-11 18:00:00', '[[0,4,10,[1500,350,0.06],[1719.4942498926357,268.580021161395,0.05999986001760945]],[0,2,10,[1618.3882375526991,191.62602325890833,0.05999208867304244],[1543.9906766117256,180.39007339254047,0.05999293071215797]]]'),
	(1, 16, '2024-06-11 18:00:00', '[[0,4,10,[1500,350,0.06],[1709.4501557089498,267.9318723892239,0.05999981160312823]],[0,2,10,[1599.2772066192974,194.75195498151592,0.05999685895745258],[1525.147989777417,182.83773631766266,0.059997108919757465]]]'),
	(1, 22, '2024-06-11 18:00:00', '[[3,7,11,[1199.4171181090824,222.4634588280527,0.05999795297828811],[1178.3760783115194,213.29969187187476,0.0599971087389851]],[3,3,11,[1400.5044475091945,227.25972185129774,0.059997935896736534],[1498.0220302589496,207.10159469211783,0.05999811516257684]],[3,1,11,[1502.9159131192482,229.39247040686809,0.059998858487431986],[1548.631041797471,228.10699463703148,0.059999991402318424]],[3,2,11,[1525.147989777417,182.83773631766266,0.059997108919757465],[1540.0835373451955,179.60467291561034,0.05999602016509556]],[3,9,11,[1713.347016779795,278.3289796458796,0.06000001017170674],[1739.2636833245833,281.394973431752,0.060000374580643244]],[3,4,11,[1709.4501557089498,267.9318723892239,0.05999981160312823],[1716.95207580852,268.12244446126897,0.05999990106138732]]]'),
	(2, 24, '2024-06-11 18:00:00', '[[3,7,11,[1216.9553606676564,221.8341587782264,0.0599949871032415],[1187.1128893250789,215.448623473637,0.05999356791983599]],[3,3,11,[1439.098732009923,219.13802313103764,0.0599934016215542],[1532.120798505899,193.20925284247355,0.05999229025710455]],[3,1,11,[1686.9628018908363,81.10935755814155,0.04999924472350495],[1691.7530940228291,80.78257713532197,0.049999761588992234]],[3,2,11,[1543.9906766117256,180.39007339254047,0.05999293071215797],[1556.4494947732346,179.0675990760301,0.059991290865739476]],[3,9,11,[1789.0138548567738,265.4554114029988,0.0600019140191866],[1792.6363753028545,266.14510987491394,0.06000206488080974]],[3,4,11,[1719.4942498926357,268.580021161395,0.05999986001760945],[1726.4509818383922,269.2119487876311,0.06000006990838389]]]'),
	(3, 2, '2024-06-11 18:00:00', '[[0,1,12,[1548.631041797471,228.14668027734177,0.059999991402318424],[1448.170124940758,198.33679030908266,0.05999958265175763]],[0,2,12,[1540.0835373451955,179.64498877251623,0.05999602016509556],[1605.5584373499023,165.94214140532011,0.059995803715286324]]]'),
	(1, 24, '2024-06-11 18:00:00', '[[0,7,13,[1178.3760783115194,213.41849145521138,0.0599971087389851],[1300.3281692158143,202.08519622849187,0.059999073748681526]],[0,10,13,[1500,350,0.06],[1158.3610255210842,295.22536794335184,0.06000220258117086]]]'),
	(4, 2, '2024-06-11 18:00:00', '[[0,1,14,[1500,0,0],[1512,0,0]],[0,3,14,[1500,0,0],[1490,0,0]]]'),
	(4, 4, '2024-06-11 18:00:00', '[[0,7,15,[1500,0,0],[1500.4143005691271,0,0]],[0,1,15,[1512,0,0],[1511.5856994308729,0,0]]]'),
	(4, 6, '2024-06-11 18:00:00', '[[0,10,16,[1500,0,0],[1512,0,0]],[0,2,16,[1500,0,0],[1490,0,0]]]'),
	(5, 2, '2024-06-11 18:00:00', '[[0,1,17,[1500,350,0],[1589.251100911035,290.26831828654673,0]],[0,10,17,[1500,350,0],[1410.748899088965,290.26831828654673,0]]]'),
	(6, 4, '2024-06-11 18:00:00', '[[0,1,18,[1500,350,0],[1486.955487528328,343.54395551165175,0]],[0,3,18,[1500,350,0],[1617.4006122450478,347.0700152328955,0]],[0,7,18,[1500,350,0],[1486.955487528328,343.54395551165175,0]],[0,10,18,[1500,350,0],[1408.6884126982961,343.54395551165175,0]]]'),
	(4, 8, '2024-06-11 18:00:00', '[[0,3,56,[1490,0,0],[1502.3595894946864,0,0]],[0,7,56,[1500.4143005691271,0,0],[1490,0,0]]]'),
	(4, 10, '2024-06-11 18:00:00', '[[0,7,58,[1490,0,0],[1502.7445858357007,0,0]],[0,1,58,[1511.5856994308729,0,0],[1498.8411135951721,0,0]]]'),
	(7, 4, '2024-06-11 18:00:00', '[[0,1,19,[1500,350,0.06],[1500,290.31896161384265,0.05999896144314354]],[0,3,19,[1500,350,0.06],[1662.3108939062986,290.31896371798047,0.05999967537233814]],[0,7,19,[1500,350,0.06],[1500,290.31896161384265,0.05999896144314354]],[0,10,19,[1500,350,0.06],[1337.6891060937014,290.31896371798047,0.05999967537233814]]]'),
	(6, 9, '2024-06-11 18:00:00', '[[0,1,20,[1486.955487528328,343.5492260411544,0],[1616.6448259661877,341.77805138133226,0]],[0,10,20,[1408.6884126982961,343.5492260411544,0],[1538.377751136156,341.77805138133226,0]],[0,3,20,[1617.4006122450478,347.07523221723375,0],[1485.0357656716083,344.8101551568625,0]],[0,7,20,[1486.955487528328,343.5492260411544,0],[1357.2661490904682,341.35333876874756,0]],[0,2,20,[1500,350,0],[1365.3951313692342,347.67645375002246,0]]]'),
	(7, 9, '2024-06-11 18:00:00', '[[0,1,21,[1500,290.325198169328,0.05999896144314354],[1582.8793508873805,250.0981505629631,0.05999810475976118]],[0,10,21,[1337.6891060937014,290.3252004218378,0.05999967537233814],[1465.09668021592,255.54656484239123,0.059999511760045934]],[0,3,21,[1662.3108939062986,290.3252004218378,0.05999967537233814],[1522.6238069754036,255.4709295352296,0.05999969713597738]],[0,7,21,[1500,290.325198169328,0.05999896144314354],[1407.5991012839313,248.45613400628307,0.059998153388366456]],[0,2,21,[1500,350,0.06],[1380.3173401473268,282.7660348408557,0.059999232310309035]]]'),
	(8, 5, '2024-06-11 18:00:00', '[[0,1,22,[1500,350,0.06],[1500,350,0.06]],[0,3,22,[1500,350,0.06],[1500,350,0.06]],[2,1,null,[1500,350,0.06],[1662.3108939062986,290.31896371798047,0.05999967537233814]],[2,3,null,[1500,350,0.06],[1337.6891060937014,290.31896371798047,0.05999967537233814]]]'),
	(8, 8, '2024-06-11 18:00:00', '[[3,1,23,[1662.3108939062986,290.31896371798047,0.05999967537233814],[1625.6190738920013,173.6346338485494,0.059997922082249626]],[0,7,23,[1600,90,0.06],[1600,90,0.06]],[2,7,null,[1600,90,0.06],[1591.7086299534003,86.85942459975271,0.05999640102876452]]]'),
	(8, 10, '2024-06-11 18:00:00', '[[0,3,24,[1337.6891060937014,290.5434007156565,0.05999967537233814],[1337.6891060937014,290.5434007156565,0.05999967537233814]],[0,1,24,[1625.6190738920013,174.0096131191813,0.059997922082249626],[1625.6190738920013,174.0096131191813,0.059997922082249626]]]'),
	(9, 4, '2024-06-11 18:00:00', '[[0,1,25,[1500,350,0.06],[1500,350,0.06]],[0,3,25,[1500,350,0.06],[1500,350,0.06]],[2,1,null,[1500,350,0.06],[1662.3108939062986,290.31896371798047,0.05999967537233814]],[2,3,null,[1500,350,0.06],[1337.6891060937014,290.31896371798047,0.05999967537233814]]]'),
	(9, 7, '2024-06-11 18:00:00', '[[3,1,26,[1662.3108939062986,290.31896371798047,0.05999967537233814],[1583.7645421449106,208.56031769252328,0.05999804631526633]],[0,7,26,[1500,350,0.06],[1500,350,0.06]],[2,7,null,[1500,350,0.06],[1500,227.73539902899606,0.059998082882948764]]]'),
	(9, 9, '2024-06-11 18:00:00', '[[0,3,27,[1337.6891060937014,290.5434007156565,0.05999967537233814],[1337.6891060937014,290.5434007156565,0.05999967537233814]],[0,1,27,[1583.7645421449106,208.87260720837511,0.05999804631526633],[1583.7645421449106,208.87260720837511,0.05999804631526633]]]'),
	(10, 4, '2024-06-11 18:00:00', '[[0,1,28,[1000,200,0.05],[1000,200,0.05]],[0,3,28,[1000,200,0.05],[1000,200,0.05]],[2,1,null,[1000,200,0.05],[1078.7489787405957,180.01802208908205,0.04999978456700012]],[2,3,null,[1000,200,0.05],[921.2510212594043,180.01802208908205,0.04999978456700012]]]'),
	(10, 7, '2024-06-11 18:00:00', '[[3,1,29,[1078.7489787405957,180.01802208908205,0.04999978456700012],[1050.0282875938738,143.483294334509,0.049997506860161835]],[0,7,29,[1000,200,0.05],[1000,200,0.05]],[2,7,null,[1000,200,0.05],[1000,153.09038353238785,0.049997557697902276]]]'),
	(10, 9, '2024-06-11 18:00:00', '[[0,3,30,[921.2510212594043,180.26930165399833,0.04999978456700012],[921.2510212594043,180.26930165399833,0.04999978456700012]],[0,1,30,[1050.0282875938738,143.79840175363478,0.049997506860161835],[1050.0282875938738,143.79840175363478,0.049997506860161835]]]'),
	(11, 2, '2024-06-11 18:00:00', '[[0,1,31,[1500,350,0.06],[1500,350,0.06]],[0,3,31,[1500,350,0.06],[1500,350,0.06]]]'),
	(11, 4, '2024-06-11 18:00:00', '[[0,7,32,[1500,350,0.06],[1500,350,0.06]],[0,1,32,[1500,350,0.06],[1583.7645421449106,208.56031769252328,0.05999804631526633]]]'),
	(11, 6, '2024-06-11 18:00:00', '[[0,3,33,[1500,350,0.06],[1554.558281445561,239.77720627864943,0.059998316090629174]],[0,1,33,[1583.7645421449106,208.87260720837511,0.05999804631526633],[1583.7645421449106,208.87260720837511,0.05999804631526633]]]'),
	(12, 2, '2024-06-11 18:00:00', '[[0,1,34,[1500,350,0.06],[1500,350,0.06]],[0,3,34,[1500,350,0.06],[1500,350,0.06]]]'),
	(12, 4, '2024-06-11 18:00:00', '[[0,7,35,[1500,350,0.06],[1500,350,0.06]],[0,1,35,[1500,350,0.06],[1500,350,0.06]]]'),
	(12, 6, '2024-06-11 18:00:00', '[[0,3,36,[1500,350,0.06],[1500,350,0.06]],[0,7,36,[1500,350,0.06],[1500,350,0.06]]]'),
	(12, 9, '2024-06-11 18:00:00', '[[3,3,null,[1500,350,0.06],[1337.6891060937014,290.5371686957115,0.05999967537233814]],[3,7,null,[1500,350,0.06],[1662.3108939062986,290.5309365420868,0.05999967537233814]],[2,1,35,[1500,350,0.06],[1500,253.404599204557,0.05999841754891583]]]'),
	(1, 28, '2024-06-11 18:00:00', '[[3,2,6,[1540.0835373451955,179.60467291561034,0.05999602016509556],[1514.7252434415877,186.80643914805017,0.05999666073364664]],[3,7,6,[1300.3281692158143,202.08519622849187,0.059999073748681526],[1336.9187226319154,212.44245785014684,0.05999959431678824]],[3,4,6,[1716.95207580852,268.12244446126897,0.05999990106138732],[1704.921490240391,268.28050299877856,0.05999976581419904]],[3,10,6,[1158.3610255210842,295.22536794335184,0.06000220258117086],[1180.2640574921443,292.72713481395635,0.060001770119452916]]]'),
	(2, 27, '2024-06-11 18:00:00', '[[3,2,6,[1556.4494947732346,179.0675990760301,0.059991290865739476],[1532.2162466978316,185.85950498735824,0.0599926781407916]],[3,7,6,[1187.1128893250789,215.448623473637,0.05999356791983599],[1213.344507348469,228.5186519330122,0.0599953163807481]],[3,4,6,[1726.4509818383922,269.2119487876311,0.06000006990838389],[1714.4816543515972,269.0743205986062,0.05999974357930673]]]'),
	(3, 4, '2024-06-11 18:00:00', '[[3,2,6,[1605.5584373499023,165.94214140532011,0.059995803715286324],[1588.7958250252432,171.60880166735822,0.05999663292484187]],[3,1,6,[1448.170124940758,198.33679030908266,0.05999958265175763],[1442.4068902990348,198.9760044456054,0.0599997990511506]]]'),
	(1, 32, '2024-06-11 18:00:00', '[[3,2,7,[1514.7252434415877,186.80643914805017,0.05999666073364664],[1477.748851807577,197.18591546289292,0.0599973384379526]],[3,7,7,[1336.9187226319154,212.44245785014684,0.05999959431678824],[1392.8544896658223,228.22420324270726,0.06000007998232425]],[3,4,7,[1704.921490240391,268.28050299877856,0.05999976581419904],[1688.5306654643064,269.2052993324603,0.05999960451606047]],[3,10,7,[1180.2640574921443,292.72713481395635,0.060001770119452916],[1211.8705371241704,289.79546636637883,0.060001203096317686]]]'),
	(2, 30, '2024-06-11 18:00:00', '[[3,2,7,[1532.2162466978316,185.85950498735824,0.0599926781407916],[1497.4320077012599,195.4978810749151,0.059994150843242874]],[3,7,7,[1213.344507348469,228.5186519330122,0.0599953163807481],[1253.4027218552565,249.26699774078918,0.059997307807943774]],[3,4,7,[1714.4816543515972,269.0743205986062,0.05999974357930673],[1698.3571275326558,269.49452659487616,0.05999935147977927]]]'),
	(3, 6, '2024-06-11 18:00:00', '[[3,2,7,[1588.7958250252432,171.60880166735822,0.05999663292484187],[1565.474084395606,179.81837486935424,0.05999761286594468]],[3,1,7,[1442.4068902990348,198.9760044456054,0.0599997990511506],[1434.1016202570117,200.20167280135226,0.06000014686183934]]]'),
	(1, 36, '2024-06-11 18:00:00', '[[3,2,7,[1477.748851807577,197.18591546289292,0.0599973384379526],[1514.7252434415877,186.80643914805017,0.05999666073364664]],[3,7,7,[1392.8544896658223,228.22420324270726,0.06000007998232425],[1336.9187226319154,212.44245785014684,0.05999959431678824]],[3,4,7,[1688.5306654643064,269.2052993324603,0.05999960451606047],[1704.921490240391,268.28050299877856,0.05999976581419904]],[3,10,7,[1211.8705371241704,289.79546636637883,0.060001203096317686],[1180.2640574921443,292.72713481395635,0.060001770119452916]]]'),
	(2, 33, '2024-06-11 18:00:00', '[[3,2,7,[1497.4320077012599,195.4978810749151,0.059994150843242874],[1532.2162466978316,185.85950498735824,0.0599926781407916]],[3,7,7,[1253.4027218552565,249.26699774078918,0.059997307807943774],[1213.344507348469,228.5186519330122,0.0599953163807481]],[3,4,7,[1698.3571275326558,269.49452659487616,0.05999935147977927],[1714.4816543515972,269.0743205986062,0.05999974357930673]]]'),
	(3, 8, '2024-06-11 18:00:00', '[[3,2,7,[1565.474084395606,179.81837486935424,0.05999761286594468],[1588.7958250252432,171.60880166735822,0.05999663292484187]],[3,1,7,[1434.1016202570117,200.20167280135226,0.06000014686183934],[1442.4068902990348,198.9760044456054,0.0599997990511506]]]'),
	(1, 40, '2024-06-11 18:00:00', '[[3,2,8,[1514.7252434415877,186.80643914805017,0.05999666073364664],[1412.14730792903,184.88227712717372,0.05999719361829634]],[3,7,8,[1336.9187226319154,212.44245785014684,0.05999959431678824],[1458.2963691231307,234.16239700880118,0.0600028851231906]],[3,10,8,[1180.2640574921443,292.72713481395635,0.060001770119452916],[1449.8520078409256,252.8161408948487,0.060004102219553455]],[3,4,8,[1704.921490240391,268.28050299877856,0.05999976581419904],[1653.606503405841,267.03948215573655,0.05999924923307583]]]'),
	(2, 37, '2024-06-11 18:00:00', '[[3,2,8,[1532.2162466978316,185.85950498735824,0.0599926781407916],[1430.3518742349825,183.4997158902,0.05999402940813086]],[3,7,8,[1213.344507348469,228.5186519330122,0.0599953163807481],[1253.405303482019,249.2624657536788,0.05999730775180168]],[3,4,8,[1714.4816543515972,269.0743205986062,0.05999974357930673],[1661.3431975825115,266.2812567428881,0.059998434730713625]],[3,10,8,null,[1717.5348322166556,271.44340581442253,0.059999902089406074]]]'),
	(3, 10, '2024-06-11 18:00:00', '[[3,2,8,[1588.7958250252432,171.60880166735822,0.05999663292484187],[1501.638141508116,171.32138213630023,0.05999825115384517]],[3,1,8,[1442.4068902990348,198.9760044456054,0.0599997990511506],[1415.2075164126982,201.3033079852424,0.060000914666486056]]]'),
	(1, 42, '2024-06-11 18:00:00', '[[3,9,9,[1739.2636833245833,281.394973431752,0.060000374580643244],[1853.3706208564,241.81217602553062,0.06000164608031865]],[3,1,9,[1548.631041797471,228.10699463703148,0.059999991402318424],[1457.6416974732947,210.3423691367536,0.06000245616095914]]]'),
	(2, 39, '2024-06-11 18:00:00', '[[3,9,9,[1792.6363753028545,266.14510987491394,0.06000206488080974],[1911.5026179015495,223.16477219706363,0.06000588740082892]],[3,1,9,[1691.7530940228291,80.78257713532197,0.049999761588992234],[1675.5159224070587,79.93718592444274,0.05000785467354872]]]'),
	(3, 12, '2024-06-11 18:00:00', '[[3,1,9,[1415.2075164126982,201.3033079852424,0.060000914666486056],[1361.1594133420513,186.9196599595679,0.06000243073006049]],[3,2,9,[1501.638141508116,171.32138213630023,0.05999825115384517],[1488.3641833682032,169.4842976125999,0.0599972730131602]]]'),
	(1, 44, '2024-06-11 18:00:00', '[[3,4,10,[1653.606503405841,267.03948215573655,0.05999924923307583],[1661.4023820152997,266.53364222323006,0.059999308468651785]],[3,2,10,[1412.14730792903,184.88227712717372,0.05999719361829634],[1409.6702534590731,184.8165765835641,0.05999726766183906]]]'),
	(2, 41, '2024-06-11 18:00:00', '[[3,4,10,[1661.3431975825115,266.2812567428881,0.059998434730713625],[1669.4851455664284,266.0351488498832,0.05999859097318602]],[3,2,10,[1430.3518742349825,183.4997158902,0.05999402940813086],[1427.8794766287647,183.4686236972505,0.059994213933279784]]]'),
	(3, 14, '2024-06-11 18:00:00', '[[3,2,10,[1488.3641833682032,169.4842976125999,0.0599972730131602],[1486.2607635125878,169.4522257327374,0.05999737161205165]],[3,1,10,[1361.1594133420513,186.9196599595679,0.06000243073006049],[1360.5979111753695,186.944299965941,0.06000245616095914]]]'),
	(8, 12, '2024-06-11 18:00:00', '[[3,1,22,[1625.6190738920013,174.0096131191813,0.059997922082249626],[1665.2068981630073,165.06810882092032,0.059998151900151564]],[3,3,22,[1337.6891060937014,290.5434007156565,0.05999967537233814],[1252.6819280218533,253.66170638610447,0.060000075109031]]]'),
	(1, 47, '2024-06-11 18:00:00', '[[3,3,null,[1498.0220302589496,207.10159469211783,0.05999811516257684],[1686.6182527519977,176.3987639484492,0.06000330282297249]],[3,9,null,[1853.3706208564,241.81217602553062,0.06000164608031865],null],[3,1,null,[1457.6416974732947,210.3423691367536,0.06000245616095914],[1423.881935201567,196.74063266463008,0.06000353065186473]]]'),
	(2, 44, '2024-06-11 18:00:00', '[[3,3,null,[1532.120798505899,193.20925284247355,0.05999229025710455],[1730.804501695784,158.9542797263826,0.06001004217006152]],[3,9,null,[1911.5026179015495,223.16477219706363,0.06000588740082892],null],[3,1,null,[1675.5159224070587,79.93718592444274,0.05000785467354872],[1666.9061553501535,78.95877437672542,0.05001370790538835]]]'),
	(3, 16, '2024-06-11 18:00:00', '[[3,1,null,[1360.5979111753695,186.944299965941,0.06000245616095914],[1343.3306408936514,177.03640069095053,0.060003259580632344]],[3,2,null,[1486.2607635125878,169.4522257327374,0.05999737161205165],[1481.5845207221173,168.73279515106145,0.059997046557009236]]]'),
	(2, 46, '2024-06-11 18:00:00', '[[0,3,43,[1730.804501695784,159.20761582186006,0.06001004217006152],[1750.2598439378144,152.98516115543634,0.06000767486872598]],[0,2,43,[1427.8794766287647,183.67818219311494,0.059994213933279784],[1403.0561828853279,173.8382399508944,0.05999180601455225]]]'),
	(1, 49, '2024-06-11 18:00:00', '[[0,3,43,[1686.6182527519977,176.62702995898135,0.06000330282297249],[1712.5421900979036,167.41521261073015,0.06000221944689661]],[0,2,43,[1409.6702534590731,185.02462956345488,0.05999726766183906],[1381.6240986607118,174.34167931127692,0.05999617592128056]]]'),
	(3, 18, '2024-06-11 18:00:00', '[[0,3,47,[1712.5421900979036,167.41521261073015,0.06000221944689661],[1742.402106627189,157.73802209532803,0.06000100301975078]],[0,2,47,[1481.5845207221173,168.73279515106145,0.059997046557009236],[1451.3127773205106,158.80769455033297,0.0599958281876373]]]'),
	(3, 20, '2024-06-11 18:00:00', '[[0,7,48,[1458.2963691231307,234.28802931777568,0.0600028851231906],[1465.3539139989425,213.84996141704227,0.060001643525007094]],[0,11,48,[1500,350,0.06],[1483.4995344226863,272.75639545264295,0.059998700842800526]]]'),
	(3, 22, '2024-06-11 18:00:00', '[[0,1,53,[1343.3306408936514,177.03640069095053,0.060003259580632344],[1425.859605402251,164.36702733005316,0.06000423881136874]],[0,7,53,[1465.3539139989425,213.84996141704227,0.060001643525007094],[1347.2505507059068,190.49867023684294,0.06000249623338447]]]'),
	(3, 24, '2024-06-11 18:00:00', '[[0,12,54,[1500,350,0.06],[1662.3108939062986,290.31896371798047,0.05999967537233814]],[0,13,54,[1500,350,0.06],[1337.6891060937014,290.31896371798047,0.05999967537233814]]]'),
	(4, 12, '2024-06-11 18:00:00', '[[0,1,60,[1498.8411135951721,0,0],[1510.962633288295,0,0]],[0,3,60,[1502.3595894946864,0,0],[1490.2380698015636,0,0]]]'),
	(13, 10, '2024-06-11 18:00:00', '[[0,14,61,[1500,350,0.06],[1662.3108939062986,290.31896371798047,0.05999967537233814]],[0,16,61,[1500,350,0.06],[1337.6891060937014,290.31896371798047,0.05999967537233814]],[0,14,62,[1662.3108939062986,290.31896371798047,0.05999967537233814],[1720.317198428149,260.4887625445968,0.05999892180617455]],[0,16,62,[1337.6891060937014,290.31896371798047,0.05999967537233814],[1279.682801571851,260.4887625445968,0.05999892180617455]],[0,14,63,[1720.317198428149,260.543060072868,0.05999892180617455],[1677.0373515557494,236.8809673984881,0.05999804010553174]],[0,15,63,[1500,350,0.06],[1583.311466058758,287.88805597872044,0.05999911144177238]],[0,15,64,[1583.311466058758,287.9337809122891,0.05999911144177238],[1352.7513944406564,255.91422978239848,0.060001218208761885]],[0,16,64,[1279.682801571851,260.5935828084375,0.05999892180617455],[1467.3357483200525,237.30235552675003,0.060000992022543644]],[0,16,65,[1467.3357483200525,237.34749827547833,0.060000992022543644],[1542.09975318145,211.3133555657627,0.06000019920076197]],[0,15,65,[1352.7513944406564,255.9560903079857,0.060001218208761885],[1268.136174633224,222.6427167457371,0.060000376879053116]]]'),
	(13, 12, '2024-06-11 18:00:00', '[[0,16,66,[1542.09975318145,211.3133555657627,0.06000019920076197],[1400.839827692418,195.79390846487615,0.06000295013199504]],[0,15,66,[1268.136174633224,222.6427167457371,0.060000376879053116],[1425.3005183867426,204.31711118747876,0.06000314520971833]]]'),
	(13, 14, '2024-06-11 18:00:00', '[[3,16,65,[1400.839827692418,195.79390846487615,0.06000295013199504],[1342.5866264753295,211.31336240573728,0.06000147458142505]],[3,15,65,[1425.3005183867426,204.31711118747876,0.06000314520971833],[1496.0551225167565,222.64272261856112,0.06000164241763487]]]'),
	(13, 18, '2024-06-11 18:00:00', '[[0,18,67,[1500,350,0.06],[1662.3108939062986,290.31896371798047,0.05999967537233814]],[0,17,67,[1500,350,0.06],[1337.6891060937014,290.31896371798047,0.05999967537233814]],[0,17,68,[1337.6891060937014,290.31896371798047,0.05999967537233814],[1423.3113356931353,260.4887635640222,0.05999914867562188]],[0,18,68,[1662.3108939062986,290.31896371798047,0.05999967537233814],[1576.6886643068647,260.4887635640222,0.05999914867562188]]]'),
	(13, 24, '2024-06-11 18:00:00', '[[0,1,69,[1500,350,0.06],[1662.3108939062986,290.31896371798047,0.05999967537233814]],[0,3,69,[1500,350,0.06],[1337.6891060937014,290.31896371798047,0.05999967537233814]],[0,1,70,[1662.3108939062986,290.3252004218378,0.05999967537233814],[1491.3262885612858,253.9833353758118,0.060000209922818355]],[0,7,70,[1500,350,0.06],[1275.5501798626483,290.9955501387743,0.06000033734024225]],[0,3,70,[1337.6891060937014,290.3252004218378,0.05999967537233814],[1508.6737114387142,253.9833353758118,0.060000209922818355]],[0,10,70,[1500,350,0.06],[1724.4498201373517,290.9955501387743,0.06000033734024225]]]'),
	(13, 28, '2024-06-11 18:00:00', '[[0,19,71,[1500,350,0.06],[1500,290.31896161384265,0.05999896144314354]],[0,20,71,[1500,350,0.06],[1500,290.31896161384265,0.05999896144314354]],[0,20,72,[1500,290.74274264353204,0.05999896144314354],[1370.1413305168426,247.77053040062037,0.059998598278081655]],[0,19,72,[1500,290.74274264353204,0.05999896144314354],[1629.8586694831574,247.77053040062037,0.059998598278081655]]]'),
	(13, 30, '2024-06-11 18:00:00', '[[0,22,73,[1500,350,0.06],[1337.6891060937014,290.31896371798047,0.05999967537233814]],[0,21,73,[1500,350,0.06],[1662.3108939062986,290.31896371798047,0.05999967537233814]]]'),
	(13, 32, '2024-06-11 18:00:00', '[[0,20,74,[1370.1413305168426,247.87281455326843,0.059998598278081655],[1543.526633120824,223.95885906945708,0.0600006061369541]],[0,19,74,[1629.8586694831574,247.87281455326843,0.059998598278081655],[1456.473366879176,223.95885906945708,0.06000060613695407]]]'),
	(13, 36, '2024-06-11 18:00:00', '[[0,24,76,[1500,350,0.06],[1662.3108939062986,290.31896371798047,0.05999967537233814]],[0,25,76,[1500,350,0.06],[1337.6891060937014,290.31896371798047,0.05999967537233814]],[0,26,77,[1500,350,0.06],[1383.3580792733683,286.9272066723458,0.05999927707806306]],[0,24,77,[1662.3108939062986,290.31896371798047,0.05999967537233814],[1750.5421098017523,256.34516998314433,0.05999905212792343]]]'),
	(8, 14, '2024-06-12 09:00:00', '[[2,1,null,[1665.2068981630073,165.06810882092032,0.059998151900151564],[1565.643695287199,160.30090943470879,0.060002645252003155]],[2,3,null,[1252.6819280218533,253.66170638610447,0.060000075109031],[1504.6612949097362,235.47066794995834,0.06000541988298602]]]'),
	(2, 47, '2024-06-12 09:00:00', '[[4,10,78,null,null]]'),
	(2, 49, '2024-06-12 09:00:00', '[[0,2,79,[1403.0561828853279,173.84474795525767,0.05999180601455225],[1522.95556342901,165.5534078786657,0.060003218881908196]],[0,3,79,[1750.2598439378144,152.9925601242514,0.06000767486872598],[1658.2760246437792,147.50518365434257,0.060018796282568836]]]'),
	(1, 51, '2024-06-12 09:00:00', '[[0,2,79,[1381.6240986607118,174.34816946882944,0.05999617592128056],[1497.3125899703045,165.6597079111084,0.060000694231811105]],[0,3,79,[1712.5421900979036,167.42197263650107,0.06000221944689661],[1606.1557807815734,159.79220743958666,0.060006703809289665]]]'),
	(8, 16, '2024-06-12 09:00:00', '[[0,7,80,[1591.7086299534003,87.62465811554985,0.05999640102876452],[1591.7086299534003,87.62465811554985,0.05999640102876452]],[0,3,80,[1504.6612949097362,235.47739744804565,0.06000541988298602],[1504.6612949097362,235.47739744804565,0.06000541988298602]]]');


--
-- Data for Name: User; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public."User" VALUES
	(1, 'ann', 'Ann O’Thistle', 'Nørd & Süd', 'NO', '{"note": "it''s \"quoted\"\n\\ é 🎲", "moves": [1, 2.5, null], "nested": {"ok": true}}', NULL, false),
	(2, 'émile', 'Émile 🦊', NULL, 'FR', NULL, NULL, false),
	(3, 'bob', '=Bob, "the Rook"', NULL, NULL, NULL, NULL, false),
	(5, 'spectator', NULL, NULL, NULL, NULL, NULL, false),
	(6, 'newcomer', NULL, NULL, NULL, NULL, NULL, false),
	(7, 'cy', NULL, NULL, NULL, NULL, NULL, false),
	(8, 'sleeper', NULL, NULL, NULL, NULL, NULL, false),
	(10, 'di', NULL, NULL, NULL, NULL, NULL, false),
	(9, 'Robert', NULL, NULL, NULL, NULL, 3, false),
	(4, 'erased-32381330-c97e-45d5-87cb-5b63fdf7b37d', NULL, NULL, NULL, NULL, NULL, true),
	(11, 'fay', NULL, NULL, NULL, NULL, NULL, false),
	(12, 'gil', NULL, NULL, NULL, NULL, NULL, false),
	(13, 'hal', NULL, NULL, NULL, NULL, NULL, false),
	(14, 'Zoë Müller', NULL, NULL, NULL, NULL, NULL, false),
	(15, 'Иван', NULL, NULL, NULL, NULL, NULL, false),
	(16, '李明', NULL, NULL, NULL, NULL, NULL, false),
	(17, 'Herons', NULL, NULL, NULL, NULL, NULL, false),
	(18, 'Otters', NULL, NULL, NULL, NULL, NULL, false),
	(19, 'Marsh, Téo', NULL, NULL, NULL, NULL, NULL, false),
	(20, 'Quill, Oda', NULL, NULL, NULL, NULL, NULL, false),
	(21, '白兎', NULL, NULL, NULL, NULL, NULL, false),
	(22, '黒猫', NULL, NULL, NULL, NULL, NULL, false),
	(23, 'Fern, Ulla', NULL, NULL, NULL, NULL, NULL, false),
	(24, 'Pia Pebble', NULL, NULL, NULL, NULL, NULL, false),
	(25, 'Remo Reed', NULL, NULL, NULL, NULL, NULL, false),
	(26, 'Sol Sedge', NULL, NULL, NULL, NULL, NULL, false);


--
-- Data for Name: Variant; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public."Variant" VALUES
	(1, 'overall', 'Toutes catégories', '{"tau": 0.5, "period": "GAME", "system": "GLICKO2", "kFactor": 32, "outcome": "RESULT", "drawRate": null, "minGames": 0, "queueGap": 100, "timeZone": "UTC", "agingDays": 30, "maxChange": 700, "teamMethod": "TEAM_AVERAGE", "feedsParent": true, "marginSlope": 0.3, "queueMaxGap": 500, "ratingFloor": null, "initialRating": 1500, "maxVolatility": 0.15, "gamesPerPeriod": 5, "predictionScale": 1, "initialDeviation": 350, "inactiveAfterDays": 365, "initialVolatility": 0.06, "pointsPerHandicap": 0, "queueGapPerSecond": 10, "firstSideAdvantage": 0, "inheritsFromParent": false, "queueTimeoutSeconds": 300, "provisionalDeviation": 300}', NULL, 1),
	(2, 'blitz', 'blitz', '{"tau": 0.75, "period": "GAME", "system": "GLICKO2", "kFactor": 32, "outcome": "RESULT", "drawRate": null, "minGames": 0, "queueGap": 500, "timeZone": "UTC", "agingDays": 30, "maxChange": 700, "teamMethod": "TEAM_AVERAGE", "feedsParent": true, "marginSlope": 0.3, "queueMaxGap": 500, "ratingFloor": null, "initialRating": 1500, "maxVolatility": 0.15, "gamesPerPeriod": 5, "predictionScale": 1, "initialDeviation": 350, "inactiveAfterDays": 60, "initialVolatility": 0.06, "pointsPerHandicap": 0, "queueGapPerSecond": 10, "firstSideAdvantage": 20, "inheritsFromParent": false, "queueTimeoutSeconds": 300, "provisionalDeviation": 300}', 1, 1),
	(3, 'bullet', 'bullet', '{"tau": 0.5, "period": "GAME", "system": "GLICKO2", "kFactor": 32, "outcome": "RESULT", "drawRate": null, "minGames": 0, "queueGap": 100, "timeZone": "UTC", "agingDays": 0, "maxChange": 700, "teamMethod": "TEAM_AVERAGE", "feedsParent": false, "marginSlope": 0.3, "queueMaxGap": 500, "ratingFloor": null, "initialRating": 1500, "maxVolatility": 0.15, "gamesPerPeriod": 5, "predictionScale": 1, "initialDeviation": 350, "inactiveAfterDays": 365, "initialVolatility": 0.06, "pointsPerHandicap": 0, "queueGapPerSecond": 10, "firstSideAdvantage": 0, "inheritsFromParent": true, "queueTimeoutSeconds": 300, "provisionalDeviation": 110}', 1, 1),
	(4, 'elo', 'elo', '{"tau": 0.5, "period": "GAME", "system": "ELO", "kFactor": 24, "outcome": "RESULT", "drawRate": 0.2, "minGames": 2, "queueGap": 100, "timeZone": "UTC", "agingDays": 30, "maxChange": 700, "teamMethod": "TEAM_AVERAGE", "feedsParent": true, "marginSlope": 0.3, "queueMaxGap": 500, "ratingFloor": 1490, "initialRating": 1500, "maxVolatility": 0.15, "gamesPerPeriod": 5, "predictionScale": 0.9, "initialDeviation": 350, "inactiveAfterDays": 365, "initialVolatility": 0.06, "pointsPerHandicap": 0, "queueGapPerSecond": 10, "firstSideAdvantage": 0, "inheritsFromParent": false, "queueTimeoutSeconds": 300, "provisionalDeviation": 110}', NULL, 4),
	(5, 'glicko', 'glicko', '{"tau": 0.5, "period": "GAME", "system": "GLICKO", "kFactor": 32, "outcome": "SCORE_SHARE", "drawRate": null, "minGames": 0, "queueGap": 100, "timeZone": "UTC", "agingDays": 30, "maxChange": 150, "teamMethod": "TEAM_AVERAGE", "feedsParent": true, "marginSlope": 0.3, "queueMaxGap": 500, "ratingFloor": null, "initialRating": 1500, "maxVolatility": 0.15, "gamesPerPeriod": 5, "predictionScale": 1, "initialDeviation": 350, "inactiveAfterDays": 365, "initialVolatility": 0.06, "pointsPerHandicap": 50, "queueGapPerSecond": 10, "firstSideAdvantage": 0, "inheritsFromParent": false, "queueTimeoutSeconds": 300, "provisionalDeviation": 110}', NULL, 5),
	(6, 'races', 'races', '{"tau": 0.5, "period": "GAME", "system": "WENG_LIN", "kFactor": 32, "outcome": "RESULT", "drawRate": null, "minGames": 0, "queueGap": 100, "timeZone": "UTC", "agingDays": 30, "maxChange": 700, "teamMethod": "TEAM_AVERAGE", "feedsParent": true, "marginSlope": 0.3, "queueMaxGap": 500, "ratingFloor": null, "initialRating": 1500, "maxVolatility": 0.15, "gamesPerPeriod": 5, "predictionScale": 1, "initialDeviation": 350, "inactiveAfterDays": 365, "initialVolatility": 0.06, "pointsPerHandicap": 0, "queueGapPerSecond": 10, "firstSideAdvantage": 0, "inheritsFromParent": false, "queueTimeoutSeconds": 300, "provisionalDeviation": 110}', NULL, 6),
	(7, 'doubles', 'doubles', '{"tau": 0.5, "period": "GAME", "system": "GLICKO2", "kFactor": 32, "outcome": "SCORE_MARGIN", "drawRate": null, "minGames": 0, "queueGap": 100, "timeZone": "UTC", "agingDays": 30, "maxChange": 700, "teamMethod": "COMPOSITE_OPPONENT", "feedsParent": true, "marginSlope": 0.2, "queueMaxGap": 500, "ratingFloor": null, "initialRating": 1500, "maxVolatility": 0.15, "gamesPerPeriod": 5, "predictionScale": 1, "initialDeviation": 350, "inactiveAfterDays": 365, "initialVolatility": 0.06, "pointsPerHandicap": 0, "queueGapPerSecond": 10, "firstSideAdvantage": 0, "inheritsFromParent": false, "queueTimeoutSeconds": 300, "provisionalDeviation": 110}', NULL, 7),
	(8, 'daily', 'daily', '{"tau": 0.5, "period": "DAY", "system": "GLICKO2", "kFactor": 32, "outcome": "RESULT", "drawRate": null, "minGames": 0, "queueGap": 100, "timeZone": "Europe/Berlin", "agingDays": 30, "maxChange": 700, "teamMethod": "TEAM_AVERAGE", "feedsParent": true, "marginSlope": 0.3, "queueMaxGap": 500, "ratingFloor": null, "initialRating": 1500, "maxVolatility": 0.15, "gamesPerPeriod": 5, "predictionScale": 1, "initialDeviation": 350, "inactiveAfterDays": 365, "initialVolatility": 0.06, "pointsPerHandicap": 0, "queueGapPerSecond": 10, "firstSideAdvantage": 0, "inheritsFromParent": false, "queueTimeoutSeconds": 300, "provisionalDeviation": 110}', NULL, 8),
	(9, 'weekly', 'weekly', '{"tau": 0.5, "period": "WEEK", "system": "GLICKO2", "kFactor": 32, "outcome": "RESULT", "drawRate": null, "minGames": 0, "queueGap": 100, "timeZone": "America/St_Johns", "agingDays": 30, "maxChange": 700, "teamMethod": "TEAM_AVERAGE", "feedsParent": true, "marginSlope": 0.3, "queueMaxGap": 500, "ratingFloor": null, "initialRating": 1500, "maxVolatility": 0.15, "gamesPerPeriod": 5, "predictionScale": 1, "initialDeviation": 350, "inactiveAfterDays": 365, "initialVolatility": 0.06, "pointsPerHandicap": 0, "queueGapPerSecond": 10, "firstSideAdvantage": 0, "inheritsFromParent": false, "queueTimeoutSeconds": 300, "provisionalDeviation": 110}', NULL, 9),
	(10, 'monthly', 'monthly', '{"tau": 0.5, "period": "MONTH", "system": "GLICKO2", "kFactor": 32, "outcome": "RESULT", "drawRate": null, "minGames": 0, "queueGap": 100, "timeZone": "UTC", "agingDays": 30, "maxChange": 700, "teamMethod": "TEAM_AVERAGE", "feedsParent": true, "marginSlope": 0.3, "queueMaxGap": 500, "ratingFloor": null, "initialRating": 1000, "maxVolatility": 0.15, "gamesPerPeriod": 5, "predictionScale": 1, "initialDeviation": 200, "inactiveAfterDays": 365, "initialVolatility": 0.05, "pointsPerHandicap": 0, "queueGapPerSecond": 10, "firstSideAdvantage": 0, "inheritsFromParent": false, "queueTimeoutSeconds": 300, "provisionalDeviation": 110}', NULL, 10),
	(11, 'counted', 'counted', '{"tau": 0.5, "period": "GAME_COUNT", "system": "GLICKO2", "kFactor": 32, "outcome": "RESULT", "drawRate": null, "minGames": 0, "queueGap": 100, "timeZone": "UTC", "agingDays": 30, "maxChange": 700, "teamMethod": "TEAM_AVERAGE", "feedsParent": true, "marginSlope": 0.3, "queueMaxGap": 500, "ratingFloor": null, "initialRating": 1500, "maxVolatility": 0.15, "gamesPerPeriod": 2, "predictionScale": 1, "initialDeviation": 350, "inactiveAfterDays": 365, "initialVolatility": 0.06, "pointsPerHandicap": 0, "queueGapPerSecond": 10, "firstSideAdvantage": 0, "inheritsFromParent": false, "queueTimeoutSeconds": 300, "provisionalDeviation": 110}', NULL, 11),
	(12, 'congress', 'congress', '{"tau": 0.5, "period": "EVENT", "system": "GLICKO2", "kFactor": 32, "outcome": "RESULT", "drawRate": null, "minGames": 0, "queueGap": 100, "timeZone": "UTC", "agingDays": 30, "maxChange": 700, "teamMethod": "TEAM_AVERAGE", "feedsParent": true, "marginSlope": 0.3, "queueMaxGap": 500, "ratingFloor": null, "initialRating": 1500, "maxVolatility": 0.15, "gamesPerPeriod": 5, "predictionScale": 1, "initialDeviation": 350, "inactiveAfterDays": 365, "initialVolatility": 0.06, "pointsPerHandicap": 0, "queueGapPerSecond": 10, "firstSideAdvantage": 0, "inheritsFromParent": false, "queueTimeoutSeconds": 300, "provisionalDeviation": 110}', NULL, 12),
	(13, 'files', 'files', '{"tau": 0.5, "period": "GAME", "system": "GLICKO2", "kFactor": 32, "outcome": "RESULT", "drawRate": null, "minGames": 0, "queueGap": 100, "timeZone": "Asia/Tokyo", "agingDays": 30, "maxChange": 700, "teamMethod": "TEAM_AVERAGE", "feedsParent": true, "marginSlope": 0.3, "queueMaxGap": 500, "ratingFloor": null, "initialRating": 1500, "maxVolatility": 0.15, "gamesPerPeriod": 5, "predictionScale": 1, "initialDeviation": 350, "inactiveAfterDays": 365, "initialVolatility": 0.06, "pointsPerHandicap": 0, "queueGapPerSecond": 10, "firstSideAdvantage": 0, "inheritsFromParent": false, "queueTimeoutSeconds": 300, "provisionalDeviation": 110}', NULL, 13),
	(14, 'empty', 'empty', '{"tau": 0.5, "period": "GAME", "system": "GLICKO2", "kFactor": 32, "outcome": "RESULT", "drawRate": null, "minGames": 0, "queueGap": 100, "timeZone": "UTC", "agingDays": 30, "maxChange": 700, "teamMethod": "TEAM_AVERAGE", "feedsParent": true, "marginSlope": 0.3, "queueMaxGap": 500, "ratingFloor": null, "initialRating": 1500, "maxVolatility": 0.15, "gamesPerPeriod": 5, "predictionScale": 1, "initialDeviation": 350, "inactiveAfterDays": 365, "initialVolatility": 0.06, "pointsPerHandicap": 0, "queueGapPerSecond": 10, "firstSideAdvantage": 0, "inheritsFromParent": false, "queueTimeoutSeconds": 300, "provisionalDeviation": 110}', NULL, 14);


--
-- Data for Name: _prisma_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public._prisma_migrations VALUES
	('d00f8705-fceb-4695-b461-fa794ab52879', 'e9e217ff731d580c014cbe00c16b62e0946bcf15e71452e28b6b1588a0c10fe5', '2026-12-21 16:12:10.934642+00', '20261221000000_ledger', NULL, NULL, '2026-12-21 16:12:10.785318+00', 1),
	('786ee07a-39cb-4ee7-9a5f-f13ed59fc2d5', 'e1d062b2813924f08948af6786c5e678fbb17ab48c061bd1bbcdc656d479bd53', '2026-12-21 16:12:10.966666+00', '20261221010000_guards', NULL, NULL, '2026-12-21 16:12:10.948024+00', 1),
	('e93d9540-99b5-4e89-ab4e-0e8230ae308f', 'fea06109cf19f7ae279373ab063b89de304a580dcd8f0cb8e420177d83985c66', '2026-12-21 16:12:10.989207+00', '20261221020000_imports', NULL, NULL, '2026-12-21 16:12:10.973783+00', 1),
	('c3702857-f089-4df1-9c97-d557072a78a6', 'd0b5b4af7e47fb373efbbbffe56efe3430a9c03e3516716016d05804ed54694e', '2026-12-21 16:12:11.076973+00', '20261221030000_play', NULL, NULL, '2026-12-21 16:12:10.995888+00', 1);


--
-- Name: Entrant_key_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public."Entrant_key_seq"', 11, true);


--
-- Name: Event_key_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public."Event_key_seq"', 7, true);


--
-- Name: Game_key_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public."Game_key_seq"', 80, true);


--
-- Name: ImportedFile_key_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public."ImportedFile_key_seq"', 15, true);


--
-- Name: Revision_key_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public."Revision_key_seq"', 8, true);


--
-- Name: User_key_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public."User_key_seq"', 26, true);


--
-- Name: Variant_key_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public."Variant_key_seq"', 14, true);


--
-- Name: ApiKey ApiKey_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."ApiKey"
    ADD CONSTRAINT "ApiKey_pkey" PRIMARY KEY (id);


--
-- Name: Bye Bye_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Bye"
    ADD CONSTRAINT "Bye_pkey" PRIMARY KEY ("eventKey", round, "userKey");


--
-- Name: Entrant Entrant_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Entrant"
    ADD CONSTRAINT "Entrant_pkey" PRIMARY KEY (key);


--
-- Name: Event Event_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Event"
    ADD CONSTRAINT "Event_pkey" PRIMARY KEY (key);


--
-- Name: Game Game_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Game"
    ADD CONSTRAINT "Game_pkey" PRIMARY KEY (key);


--
-- Name: ImportedFile ImportedFile_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."ImportedFile"
    ADD CONSTRAINT "ImportedFile_pkey" PRIMARY KEY (key);


--
-- Name: Participant Participant_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Participant"
    ADD CONSTRAINT "Participant_pkey" PRIMARY KEY ("gameKey", side, seat);


--
-- Name: PendingResult PendingResult_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."PendingResult"
    ADD CONSTRAINT "PendingResult_pkey" PRIMARY KEY ("userKey", "variantKey", at, turn);


--
-- Name: RatingBucket RatingBucket_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."RatingBucket"
    ADD CONSTRAINT "RatingBucket_pkey" PRIMARY KEY ("variantKey", floor);


--
-- Name: RatingSnapshot RatingSnapshot_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."RatingSnapshot"
    ADD CONSTRAINT "RatingSnapshot_pkey" PRIMARY KEY ("userKey", "variantKey", at, turn);


--
-- Name: Rating Rating_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Rating"
    ADD CONSTRAINT "Rating_pkey" PRIMARY KEY ("userKey", "variantKey");


--
-- Name: Revision Revision_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Revision"
    ADD CONSTRAINT "Revision_pkey" PRIMARY KEY (key);


--
-- Name: StartingRating StartingRating_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."StartingRating"
    ADD CONSTRAINT "StartingRating_pkey" PRIMARY KEY ("userKey", "variantKey");


--
-- Name: Tally Tally_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Tally"
    ADD CONSTRAINT "Tally_pkey" PRIMARY KEY ("variantKey");


--
-- Name: Ticket Ticket_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Ticket"
    ADD CONSTRAINT "Ticket_pkey" PRIMARY KEY ("userKey", "variantKey");


--
-- Name: UpdateBatch UpdateBatch_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."UpdateBatch"
    ADD CONSTRAINT "UpdateBatch_pkey" PRIMARY KEY ("variantKey", last);


--
-- Name: User User_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."User"
    ADD CONSTRAINT "User_pkey" PRIMARY KEY (key);


--
-- Name: Variant Variant_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Variant"
    ADD CONSTRAINT "Variant_pkey" PRIMARY KEY (key);


--
-- Name: _prisma_migrations _prisma_migrations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public._prisma_migrations
    ADD CONSTRAINT _prisma_migrations_pkey PRIMARY KEY (id);


--
-- Name: ApiKey_secretHash_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX "ApiKey_secretHash_key" ON public."ApiKey" USING btree ("secretHash");


--
-- Name: Entrant_eventKey_userKey_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX "Entrant_eventKey_userKey_key" ON public."Entrant" USING btree ("eventKey", "userKey");


--
-- Name: Event_id_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX "Event_id_key" ON public."Event" USING btree (id);


--
-- Name: Game_eventKey_playedAt_key_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "Game_eventKey_playedAt_key_idx" ON public."Game" USING btree ("eventKey", "playedAt", key) WHERE ("eventKey" IS NOT NULL);


--
-- Name: Game_id_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX "Game_id_key" ON public."Game" USING btree (id);


--
-- Name: Game_variantKey_playedAt_key_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "Game_variantKey_playedAt_key_idx" ON public."Game" USING btree ("variantKey", "playedAt", key);


--
-- Name: ImportedFile_variantKey_name_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "ImportedFile_variantKey_name_idx" ON public."ImportedFile" USING btree ("variantKey", name);


--
-- Name: Participant_userKey_playedAt_gameKey_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "Participant_userKey_playedAt_gameKey_idx" ON public."Participant" USING btree ("userKey", "playedAt", "gameKey");


--
-- Name: PendingResult_dueAt_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "PendingResult_dueAt_idx" ON public."PendingResult" USING btree ("dueAt") WHERE (("ratedAt" IS NULL) AND ("dueAt" IS NOT NULL));


--
-- Name: PendingResult_userKey_variantKey_ratedAt_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "PendingResult_userKey_variantKey_ratedAt_idx" ON public."PendingResult" USING btree ("userKey", "variantKey", "ratedAt");


--
-- Name: Rating_board_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "Rating_board_idx" ON public."Rating" USING btree ("variantKey", section, ((- rating)), "userId");


--
-- Name: Rating_variantKey_rankedUntil_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "Rating_variantKey_rankedUntil_idx" ON public."Rating" USING btree ("variantKey", "rankedUntil") WHERE (section = 'RANKED'::public."Section");


--
-- Name: Revision_gameKey_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "Revision_gameKey_idx" ON public."Revision" USING btree ("gameKey");


--
-- Name: Revision_userKeys_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "Revision_userKeys_idx" ON public."Revision" USING gin ("userKeys");


--
-- Name: StartingRating_variantKey_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "StartingRating_variantKey_idx" ON public."StartingRating" USING btree ("variantKey");


--
-- Name: Ticket_variantKey_expiresAt_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "Ticket_variantKey_expiresAt_idx" ON public."Ticket" USING btree ("variantKey", "expiresAt") WHERE ("gameId" IS NULL);


--
-- Name: User_id_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX "User_id_key" ON public."User" USING btree (id);


--
-- Name: User_mergedIntoKey_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "User_mergedIntoKey_idx" ON public."User" USING btree ("mergedIntoKey") WHERE ("mergedIntoKey" IS NOT NULL);


--
-- Name: Variant_familyKey_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "Variant_familyKey_idx" ON public."Variant" USING btree ("familyKey");


--
-- Name: Variant_id_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX "Variant_id_key" ON public."Variant" USING btree (id);


--
-- Name: User only_plain_users; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER only_plain_users BEFORE INSERT ON public."User" FOR EACH ROW WHEN (((new.erased OR (new."mergedIntoKey" IS NOT NULL)) AND (current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text))) EXECUTE FUNCTION public.refuse_write();


--
-- Name: ApiKey read_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER read_only BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON public."ApiKey" FOR EACH STATEMENT WHEN ((current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text)) EXECUTE FUNCTION public.refuse_write();


--
-- Name: Bye read_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER read_only BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON public."Bye" FOR EACH STATEMENT WHEN ((current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text)) EXECUTE FUNCTION public.refuse_write();


--
-- Name: Entrant read_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER read_only BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON public."Entrant" FOR EACH STATEMENT WHEN ((current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text)) EXECUTE FUNCTION public.refuse_write();


--
-- Name: Event read_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER read_only BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON public."Event" FOR EACH STATEMENT WHEN ((current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text)) EXECUTE FUNCTION public.refuse_write();


--
-- Name: Game read_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER read_only BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON public."Game" FOR EACH STATEMENT WHEN ((current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text)) EXECUTE FUNCTION public.refuse_write();


--
-- Name: ImportedFile read_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER read_only BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON public."ImportedFile" FOR EACH STATEMENT WHEN ((current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text)) EXECUTE FUNCTION public.refuse_write();


--
-- Name: Participant read_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER read_only BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON public."Participant" FOR EACH STATEMENT WHEN ((current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text)) EXECUTE FUNCTION public.refuse_write();


--
-- Name: PendingResult read_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER read_only BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON public."PendingResult" FOR EACH STATEMENT WHEN ((current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text)) EXECUTE FUNCTION public.refuse_write();


--
-- Name: Rating read_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER read_only BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON public."Rating" FOR EACH STATEMENT WHEN ((current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text)) EXECUTE FUNCTION public.refuse_write();


--
-- Name: RatingBucket read_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER read_only BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON public."RatingBucket" FOR EACH STATEMENT WHEN ((current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text)) EXECUTE FUNCTION public.refuse_write();


--
-- Name: RatingSnapshot read_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER read_only BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON public."RatingSnapshot" FOR EACH STATEMENT WHEN ((current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text)) EXECUTE FUNCTION public.refuse_write();


--
-- Name: Revision read_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER read_only BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON public."Revision" FOR EACH STATEMENT WHEN ((current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text)) EXECUTE FUNCTION public.refuse_write();


--
-- Name: StartingRating read_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER read_only BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON public."StartingRating" FOR EACH STATEMENT WHEN ((current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text)) EXECUTE FUNCTION public.refuse_write();


--
-- Name: Tally read_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER read_only BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON public."Tally" FOR EACH STATEMENT WHEN ((current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text)) EXECUTE FUNCTION public.refuse_write();


--
-- Name: Ticket read_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER read_only BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON public."Ticket" FOR EACH STATEMENT WHEN ((current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text)) EXECUTE FUNCTION public.refuse_write();


--
-- Name: UpdateBatch read_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER read_only BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON public."UpdateBatch" FOR EACH STATEMENT WHEN ((current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text)) EXECUTE FUNCTION public.refuse_write();


--
-- Name: User read_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER read_only BEFORE DELETE OR TRUNCATE ON public."User" FOR EACH STATEMENT WHEN ((current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text)) EXECUTE FUNCTION public.refuse_write();


--
-- Name: Variant read_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER read_only BEFORE INSERT OR DELETE OR TRUNCATE ON public."Variant" FOR EACH STATEMENT WHEN ((current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text)) EXECUTE FUNCTION public.refuse_write();


--
-- Name: User read_only_columns; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER read_only_columns BEFORE UPDATE ON public."User" FOR EACH ROW WHEN ((current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text)) EXECUTE FUNCTION public.refuse_other_columns('name', 'club', 'country', 'metadata');


--
-- Name: Variant read_only_columns; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER read_only_columns BEFORE UPDATE ON public."Variant" FOR EACH ROW WHEN ((current_setting('rungs.writer'::text, true) IS DISTINCT FROM 'ledger'::text)) EXECUTE FUNCTION public.refuse_other_columns('name');


--
-- Name: Bye Bye_eventKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Bye"
    ADD CONSTRAINT "Bye_eventKey_fkey" FOREIGN KEY ("eventKey") REFERENCES public."Event"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: Bye Bye_userKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Bye"
    ADD CONSTRAINT "Bye_userKey_fkey" FOREIGN KEY ("userKey") REFERENCES public."User"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: Entrant Entrant_eventKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Entrant"
    ADD CONSTRAINT "Entrant_eventKey_fkey" FOREIGN KEY ("eventKey") REFERENCES public."Event"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: Entrant Entrant_userKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Entrant"
    ADD CONSTRAINT "Entrant_userKey_fkey" FOREIGN KEY ("userKey") REFERENCES public."User"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: Event Event_variantKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Event"
    ADD CONSTRAINT "Event_variantKey_fkey" FOREIGN KEY ("variantKey") REFERENCES public."Variant"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: Game Game_eventKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Game"
    ADD CONSTRAINT "Game_eventKey_fkey" FOREIGN KEY ("eventKey") REFERENCES public."Event"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: Game Game_variantKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Game"
    ADD CONSTRAINT "Game_variantKey_fkey" FOREIGN KEY ("variantKey") REFERENCES public."Variant"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: ImportedFile ImportedFile_variantKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."ImportedFile"
    ADD CONSTRAINT "ImportedFile_variantKey_fkey" FOREIGN KEY ("variantKey") REFERENCES public."Variant"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: Participant Participant_gameKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Participant"
    ADD CONSTRAINT "Participant_gameKey_fkey" FOREIGN KEY ("gameKey") REFERENCES public."Game"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: Participant Participant_userKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Participant"
    ADD CONSTRAINT "Participant_userKey_fkey" FOREIGN KEY ("userKey") REFERENCES public."User"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: PendingResult PendingResult_userKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."PendingResult"
    ADD CONSTRAINT "PendingResult_userKey_fkey" FOREIGN KEY ("userKey") REFERENCES public."User"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: RatingSnapshot RatingSnapshot_userKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."RatingSnapshot"
    ADD CONSTRAINT "RatingSnapshot_userKey_fkey" FOREIGN KEY ("userKey") REFERENCES public."User"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: Rating Rating_userKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Rating"
    ADD CONSTRAINT "Rating_userKey_fkey" FOREIGN KEY ("userKey") REFERENCES public."User"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: Rating Rating_variantKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Rating"
    ADD CONSTRAINT "Rating_variantKey_fkey" FOREIGN KEY ("variantKey") REFERENCES public."Variant"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: Revision Revision_gameKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Revision"
    ADD CONSTRAINT "Revision_gameKey_fkey" FOREIGN KEY ("gameKey") REFERENCES public."Game"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: StartingRating StartingRating_userKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."StartingRating"
    ADD CONSTRAINT "StartingRating_userKey_fkey" FOREIGN KEY ("userKey") REFERENCES public."User"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: StartingRating StartingRating_variantKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."StartingRating"
    ADD CONSTRAINT "StartingRating_variantKey_fkey" FOREIGN KEY ("variantKey") REFERENCES public."Variant"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: Tally Tally_variantKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Tally"
    ADD CONSTRAINT "Tally_variantKey_fkey" FOREIGN KEY ("variantKey") REFERENCES public."Variant"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: Ticket Ticket_userKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Ticket"
    ADD CONSTRAINT "Ticket_userKey_fkey" FOREIGN KEY ("userKey") REFERENCES public."User"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: Ticket Ticket_variantKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Ticket"
    ADD CONSTRAINT "Ticket_variantKey_fkey" FOREIGN KEY ("variantKey") REFERENCES public."Variant"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: User User_mergedIntoKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."User"
    ADD CONSTRAINT "User_mergedIntoKey_fkey" FOREIGN KEY ("mergedIntoKey") REFERENCES public."User"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: Variant Variant_parentKey_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."Variant"
    ADD CONSTRAINT "Variant_parentKey_fkey" FOREIGN KEY ("parentKey") REFERENCES public."Variant"(key) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- PostgreSQL database dump complete
--


