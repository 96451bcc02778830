SELECT pg_catalog.set_config('search_path', '', false);
CREATE TABLE public.accounts (
    name text NOT NULL,
    role text NOT NULL,
    created_at bigint NOT NULL,
    CONSTRAINT accounts_role_check CHECK ((role = ANY (ARRAY['owner'::text, 'analyser'::text])))
);
CREATE TABLE public.advice (
    seq bigint NOT NULL,
    id text NOT NULL,
    request text NOT NULL,
    author text NOT NULL,
    task text NOT NULL,
    body text NOT NULL,
    created_at bigint NOT NULL
);
ALTER TABLE public.advice ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.advice_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.audit (
    seq bigint NOT NULL,
    created_at bigint NOT NULL,
    project text,
    account text,
    actor text,
    action text NOT NULL,
    subject text NOT NULL,
    detail text NOT NULL
);
ALTER TABLE public.audit ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.audit_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.counts (
    seq bigint NOT NULL,
    request text NOT NULL,
    task text NOT NULL,
    findings bigint NOT NULL
);
ALTER TABLE public.counts ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.counts_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.index_chunks (
    index_id text NOT NULL,
    start bigint NOT NULL,
    bytes bytea NOT NULL
);
CREATE TABLE public.indexes (
    seq bigint NOT NULL,
    id text NOT NULL,
    project text NOT NULL,
    label text NOT NULL,
    size bigint NOT NULL,
    sha256 text,
    written_at bigint NOT NULL
);
ALTER TABLE public.indexes ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.indexes_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.invitations (
    seq bigint NOT NULL,
    id text NOT NULL,
    project text NOT NULL,
    analyser text NOT NULL,
    created_at bigint NOT NULL
);
ALTER TABLE public.invitations ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.invitations_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.projects (
    seq bigint NOT NULL,
    id text NOT NULL,
    owner text NOT NULL,
    name text NOT NULL,
    created_at bigint NOT NULL
);
CREATE VIEW public.members AS
 SELECT projects.id AS project,
    projects.owner AS account
   FROM public.projects
UNION ALL
 SELECT invitations.project,
    invitations.analyser AS account
   FROM public.invitations;
CREATE TABLE public.migrations (
    version bigint NOT NULL,
    applied_at bigint NOT NULL
);
ALTER TABLE public.projects ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.projects_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.requests (
    seq bigint NOT NULL,
    id text NOT NULL,
    project text NOT NULL,
    index_id text NOT NULL,
    requester text NOT NULL,
    tasks text NOT NULL,
    sources text NOT NULL,
    note text NOT NULL,
    has_rules bigint NOT NULL,
    sealed_rules bytea,
    sealed_grant bytea,
    state text NOT NULL,
    reason text DEFAULT ''::text NOT NULL,
    attempts bigint DEFAULT 0 NOT NULL,
    lease text,
    lease_until bigint,
    created_at bigint NOT NULL,
    decided_at bigint,
    started_at bigint,
    finished_at bigint,
    CONSTRAINT requests_check CHECK (((sealed_rules IS NULL) OR (state = 'waiting'::text))),
    CONSTRAINT requests_check1 CHECK (((sealed_grant IS NULL) OR (state = ANY (ARRAY['queued'::text, 'running'::text])))),
    CONSTRAINT requests_state_check CHECK ((state = ANY (ARRAY['waiting'::text, 'queued'::text, 'running'::text, 'done'::text, 'failed'::text, 'refused'::text, 'withdrawn'::text])))
);
ALTER TABLE public.requests ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.requests_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.results (
    request text NOT NULL,
    bytes bytea NOT NULL
);
CREATE TABLE public.settings (
    name text NOT NULL,
    value text NOT NULL
);
CREATE TABLE public.tokens (
    seq bigint NOT NULL,
    id text NOT NULL,
    account text NOT NULL,
    hash text NOT NULL,
    label text NOT NULL,
    created_at bigint NOT NULL,
    revoked_at bigint
);
ALTER TABLE public.tokens ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.tokens_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
INSERT INTO public.accounts VALUES ('owner0', 'owner', 1797658474074);
INSERT INTO public.accounts VALUES ('analyser1', 'analyser', 1797658474106);
INSERT INTO public.advice OVERRIDING SYSTEM VALUE VALUES (1, '89bb83d2aaa51537', '01cdba91df2afa04', 'analyser1', 'xss', 'Escape it.', 1797658474292);
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (1, 1797658474035, NULL, NULL, NULL, 'service_key.set', 'f53dcbe6-11300734-1c992ad3-c70ffa68', '');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (2, 1797658474075, NULL, 'owner0', NULL, 'account.created', 'owner0', 'owner');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (3, 1797658474075, NULL, 'owner0', NULL, 'token.created', 'a3cb648d1e86aacb', '');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (4, 1797658474107, NULL, 'analyser1', NULL, 'account.created', 'analyser1', 'analyser');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (5, 1797658474107, NULL, 'analyser1', NULL, 'token.created', '284cd2af123e3d95', '');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (6, 1797658474141, '59a88b5cbff4b130', NULL, 'owner0', 'project.created', '59a88b5cbff4b130', '');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (7, 1797658474144, '59a88b5cbff4b130', NULL, 'owner0', 'invitation.created', '68b013832a93ea9d', 'analyser1');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (8, 1797658474146, '59a88b5cbff4b130', NULL, 'owner0', 'index.uploaded', '87f29dc7ad34b720', '397 bytes, SHA-256 cced4478bde46da9ec0c39ea9e74f2717b39e3b2cf69de552f351d12a3c5d45a');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (9, 1797658474148, '59a88b5cbff4b130', NULL, 'analyser1', 'request.created', '01cdba91df2afa04', 'xss');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (10, 1797658474151, '59a88b5cbff4b130', NULL, 'analyser1', 'request.created', '2fe2c6894bbd225b', 'xss');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (11, 1797658474180, '59a88b5cbff4b130', NULL, 'analyser1', 'request.created', '0f5eef225ebc3ac5', 'audit-log (with a rules file)');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (12, 1797658474219, '59a88b5cbff4b130', NULL, 'owner0', 'request.approved', '01cdba91df2afa04', '');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (13, 1797658474220, '59a88b5cbff4b130', NULL, NULL, 'run.started', '01cdba91df2afa04', 'attempt 1');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (14, 1797658474235, '59a88b5cbff4b130', NULL, NULL, 'run.done', '01cdba91df2afa04', '');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (15, 1797658474272, '59a88b5cbff4b130', NULL, 'owner0', 'request.refused', '2fe2c6894bbd225b', '');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (16, 1797658474293, '59a88b5cbff4b130', NULL, 'analyser1', 'advice.added', '01cdba91df2afa04', 'xss');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (17, 1797658474296, NULL, 'owner0', 'owner0', 'token.created', 'ac46975183fbac0c', '');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (18, 1797658474297, NULL, 'owner0', 'owner0', 'token.revoked', 'ac46975183fbac0c', '');
INSERT INTO public.counts OVERRIDING SYSTEM VALUE VALUES (1, '01cdba91df2afa04', 'xss', 1);
INSERT INTO public.index_chunks VALUES ('87f29dc7ad34b720', 0, '\x434f434f41494458010000008d0100000000000001002000040000006d000000ab6bd7ecc167e33d990fc126e234cdc0994c104ce85ef3c2ec7e5b552619b1ca3c6ef35f9c194b29a4d526cf8f5dc14a9a8b745fdc4ca663a3343c06ec1feeee0efe6c2413366203c4d25b63889488378ee066016b5cff278cb490f574035e6b0384f4c15dcec21a1d7816969c63d102b6f297233da066a45c145e2ae6d39804ffdd31191bcd5e5f1dae3124aa1e049be8e8aa0775232bef6a537df6502726d3c9a152ecec08b6f0177ca083c45f5205bbfe236769c1f808c675228882888f6673058be7e7f759063eaa74f53157e2cfae73d7d09951576579685aea588a96cebb8f9974fc74e60bd61b72a436bfb7bd7aed4c9ebe7b2a90c9e9f3c867b4f48db427f8906cd65748364eb050de31fee6d79350fdfe4f74e8762ff8bd5105ebc76f9f58cafc3520fae78498ea4f3e3731205a537ad133d2a105c29e4604a50fbf748f6f16e54b665aa91169267104c26f72b9ff8eb10d3e3871845ea3a93005e26c26e3d45698ef7976708ebe1d');
INSERT INTO public.indexes OVERRIDING SYSTEM VALUE VALUES (1, '87f29dc7ad34b720', '59a88b5cbff4b130', '', 397, 'cced4478bde46da9ec0c39ea9e74f2717b39e3b2cf69de552f351d12a3c5d45a', 1797658474146);
INSERT INTO public.invitations OVERRIDING SYSTEM VALUE VALUES (1, '68b013832a93ea9d', '59a88b5cbff4b130', 'analyser1', 1797658474143);
INSERT INTO public.migrations VALUES (1, 1797658474033);
INSERT INTO public.projects OVERRIDING SYSTEM VALUE VALUES (1, '59a88b5cbff4b130', 'owner0', 'Ünïcode shop', 1797658474140);
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES (3, '0f5eef225ebc3ac5', '59a88b5cbff4b130', '87f29dc7ad34b720', 'analyser1', 'audit-log', 'remote', '', 1, '\x56ed0a0c81004ffd6489df8131cf56dde582e9123317792acc6afff190d29b1e3987202c377c4d23c370a84edab5ec64cb4c4a673a02541a5e52a851bed2482641a7d81876f4cb89fe50e640fce1b76299d4db8612e0c9511ea296a28a4d51f6e4ddcea81c7fa26a781d62be0318bc8807ed8c9e95864d7fd0b34fc8226787ae754ec05ec361bd1a1c098e58397ca52cd27656618697c8d1b899b0101b9f318ff01e4ad3e35125e3fc3fa91bda8d206022e53857371f52dfb9c6ae5e31d6fefa7247649486d2d2e82cc272e21d1a4e49e054059b9144afdbede989284cbb31b85f4075d7068d545e80aa3038726319601a71b9f6736cf547f330ab0396b97690793c26713286f68d94ec82da98954edf5b65905cbc65a75907f4a314bb4b37f585da1a5da5915f', NULL, 'waiting', '', 0, NULL, NULL, 1797658474180, NULL, NULL, NULL);
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES (1, '01cdba91df2afa04', '59a88b5cbff4b130', '87f29dc7ad34b720', 'analyser1', 'xss', 'remote', '', 0, NULL, NULL, 'done', '', 1, NULL, NULL, 1797658474148, 1797658474219, 1797658474220, 1797658474234);
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES (2, '2fe2c6894bbd225b', '59a88b5cbff4b130', '87f29dc7ad34b720', 'analyser1', 'xss', 'remote', '', 0, NULL, NULL, 'refused', 'Twice is once too many.', 0, NULL, NULL, 1797658474151, 1797658474272, NULL, 1797658474272);
INSERT INTO public.results VALUES ('01cdba91df2afa04', '\x434f434f4152455301000000a609000000000000cced4478bde46da9ec0c39ea9e74f2717b39e3b2cf69de552f351d12a3c5d45a01037873730107010100005d0100c212036568ecabda06e48f140db0aeeb69ddc24a95ba739307680e70d9d4a0a3308c53ec889c696e63bfdb9c3969a6ed7ae8d7e9a501061cf6e365ffbb42fa6d13c9da6e5dc3b3143179f3702496168e41c487c89ca2ba3f891f4af4d6458cf6c9a7951e1d4b02c7f7be3bbd837771d6a689041ae4ac0349b7464892d7ea4318cc9c0e8605bd31d2fdd4d3104a9d184859153d6e0692963d9b9ec22f5c1b9c1f08d721d28d8395e9f94b61b4af631517e9802d69d7a8b2c250975a4acbf2e167800bd4a61244b88a632755951218d97c313caab3dbb9fe1d7d6a7c51933f513e216278d80e80b248fa6e94dba8edd898b2d1a0fbed66231271cc9d694d08ce6cb8a7a001bbdabfba2a00e10ea04477c926d49a2ff6f653fd34457fcb7909582c42737d8f8d3be9350cba6ff072164f7174337ccbb8e86757dea7473b86f54b00c5983821020e152fa0afd0abe3a5a6cacd61a8bff715ef68d384fa5f7cf28f82081432d193f68e4fde9d692dcd8b8de37cdcaa293ef349422bae4bb9763f05668ad4da220e085d333b74da5018ce2744a0d830c561cadcc2ec953ff291df978b052a9323d3e7ef9fac96519f2a262c7107df2666d2dbef11f1f007edd1b3519b276ff520819abb6c8054d0858314239f101ae8a554f655f980d9d1a90f8ce16aa60a91928ae2e172bab520a0af2a8c7b1caf592b6830f3f6a519b18681c0bbf4f6725290186a0879d5bfb07341c55cf21c1830656fbbee2e1280783dc5adf7b62e533f1427cb2d6c079a5316b9b82ad368799998577a7ccc265edbb9da55abc3ab415fc8776469e20c655a970c077f6ef37342f26ee891acb8e7baef0d14f9de5e5c28d4e58fa7a311dc7f4f67771b872938f0c4e8fadeffaac23f5be083f5d288172d110be09c7303d9322f344ad76c8ae61ceab55f97c1178a32370f00b6295f32efeaccdacf38a39c929238ab7db72e46c8292c38a53c918438c730fbfa2485b771fb81acb98990ca78f9a797d26fce8e82f4890b84979ed0d6bfcf0f220a2fd00bcc7f16d05bf1cf8b852561e453086900267df189594ecac7d42609bfae67be2cf35243903846b276c375cff1fcc3e0eb4e59f4108f7e4705e0d0f739444b616517428ab956ad9791a1688bdd701a31a337aa7ec1ca36ed9ac72280d92265c9892083ea585192f9e41540aa4540c053bcb403a18180188d40b32d674fec40f0453c356212dca03064601fce214d289022b75aa6f1effe9ec6cc2d47b89854d9fda6cac00ec0a33538e080cd45bac942d82b4648d194374dad36cc75568e01d86523fb4ba21a89d347a2745687b19c6ef42a19fcac5c4d2e786adb7791126e092a1bb81ea1a8856fb2241bde4acfb3f55ff63efa16f1c3e0d38d4389e44d9a8240ca6ce087c66bdb8f71e3c33b13d7b0225a62dc431950048a1971938a422ffe618c837a3e2d1043fcc847c06e5ffcb66d70a680ecda008361c5a67a591ba4629dd995997f51063483a59905bfd0e906247c30f041af1d57644d3bf318725941d01edad2b3d2a9fa321ec6644a1b4851751c70663ce154424035e869799f3d430658d55d86b8719ceec27bd567d5f849eab6495b65767ad9ae68be55049f7b83e87b522b0e4de968660d9c7519b2f1918bee8972af32e590ced10a95ab26dab3ebd7926dbdb61079151d5a68a194bd32be6c30c8798cac315b1fdf2e0817ff0b7afc2f30da4cb835d5e6937fcaa35f42b56ee7c8ca033bebf6de804b1762dc6041d502c3914a74eb0ac8cd71a5fe093c36204f95d8f306457ca81c81817a88b3f8d713015cbbb9d6499ae58a3dccc242e9c34bbdc966bf781a3efd98f7729551c66143600a36272d4c105adaadd875be5efb557d72085f792b757c74883e7b9a0954faa7442479b5c239b71c69f8286df6bd2fb7df5f86d1a7942719f2aa8c10b0b7f47e1d813d9bc324b54e217bf911bef76832c41f2aae0779c36502dbba3977d5ae6f5359d4b4e6d4356aa0ba00a7d9449661ed6d00faf270dbbd6a4f538b40a440885df43017e920934e6033f40aefead21688a599159318b6cbca71ed0a4958d84d09e5ff9bba5fab074bc175264dc6d9cce95efe42ed55a9e50992e72a9b25dfe42926dc9230746b30af013eec18d8e957ceb2c56611cec951e8a3837397c9877e497919fb2656e38b107d1aa948c654eb91b90f38d52852f9dfcd92cdfb9cc0e927c2d77e5021ca75352dfeb3b06ba40088c264d047646ba84c32ec976e5907717e643788ac9f30f21498f399785e06884793436566f4cd92e435b0ca74479a9d70f9792d3075306e8ef2d9470a047c23943412357fb02551614db71bd0f25436516b8d09457eb261992f39c23bec4880d68f056af787cb03476d774966c9bfdc1b223991913f67fd4ac0d9a56b346735d5870590760e499bc0dc4b65ef568305ed6f3285650f8774e37ef68242072c6fe199d1fe00155891c874f1361039e2273fec3fe0f7c145bc0035255d6b79e31de0619b4b8a8b3555a6ca4258a8316605c45d6c1a4194c926cb80d5da081a953248e24aa16b97c8b3b525a239fc3d5b232c547e0e98cd577a8dc42aeeea44f936bf7056b75921ac2ee6f74bcb46840689effc8754a451fa3f0da35c10ad6e999bc0adb49de5d0d51e58a84abbb2b3a1dcb66ca72956c25df179e6bbb3cbe39688ad5c4c0ad5c45488181b450801cdcd7c895bb3e03aa1ff51cc9e54c2e32262bd10d610dc612b10255cdcd79203236faabcc3fcc761404c5fde3ed832bc41f673d2536f8601abd9742833c4720500e6f67c672a23387f821bd47001a2a949f905ab12893dc2d917754150a0e7782631e9d649fb899191da0e9d4c4770b91e3c1ff9c3f4999d3efe3414b0c75b5887fee2663e18a241d8b67038a227308dd8b0f7284108c232a6523048541f34f832c7b4492d07bb37264ce85f3a8e9fa7676de39d21f4eb8e5d76f79eeafd4f28e15a9130cfcd6d324e9fc02fb5a6d1a7e391ad7b56da3626347f439cf1ba6aa7caf70b440096ee22aca40a09865b1785facc79b9eecfd9b41c112e2bd0b3aa1a3aa7c29b475934edee7d7bcb0a3625de4b728513468a73e239d6e432f878667540ba3124dfca0d3a99b5c21d6575f2e9254494695ccfecf1c0cfe1a9532a1605d212af4009588d2a3a7391a34c1b8891f62ee5a012bdf1ce0fc8159e4370f8b82fda6ce7279b16781bbd96001f56d7111afe8444ef510d1a4edf6b2e53608a7c4d1f25bb797d406f4d74101d7a135de2245da4c1cce7bae630edfdcf603a4ff3c1c2722aee1208bfc7cd05b4daf3bf0c4a414496cd5f2af967bdb3daf269207e6866fe3fd05e5b6aa852c8ea816188e2c7989347b138d26fd348de4638ddda0d03');
INSERT INTO public.settings VALUES ('service_key', 'COCOAPUB1-6fa790c49c56ec5f2a81ee05d3ab8551502477cb6e92c4878b55b48e8daa5ad2d933711e49108c156051ea5015c755f85a3814b34c4000ceca5254a400534b34f53dcbe6');
INSERT INTO public.tokens OVERRIDING SYSTEM VALUE VALUES (1, 'a3cb648d1e86aacb', 'owner0', '300c81f962b3fcd204cf38e4507c6d76bcfe9793a8f53838f4c2176c5495bf07', 'first', 1797658474075, NULL);
INSERT INTO public.tokens OVERRIDING SYSTEM VALUE VALUES (2, '284cd2af123e3d95', 'analyser1', '54d6c4f65614dbe6915f7ae8bdf765b458d1416b1e2c779367eba34ebdad9dc1', 'first', 1797658474107, NULL);
INSERT INTO public.tokens OVERRIDING SYSTEM VALUE VALUES (3, 'ac46975183fbac0c', 'owner0', 'df164211d0cce853e98b37c583963f7b5084e9b464f8ed3e06037a48846588f4', 'old', 1797658474296, 1797658474297);
SELECT pg_catalog.setval('public.advice_seq_seq', 1, true);
SELECT pg_catalog.setval('public.audit_seq_seq', 18, true);
SELECT pg_catalog.setval('public.counts_seq_seq', 1, true);
SELECT pg_catalog.setval('public.indexes_seq_seq', 1, true);
SELECT pg_catalog.setval('public.invitations_seq_seq', 1, true);
SELECT pg_catalog.setval('public.projects_seq_seq', 1, true);
SELECT pg_catalog.setval('public.requests_seq_seq', 3, true);
SELECT pg_catalog.setval('public.tokens_seq_seq', 3, true);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.advice
    ADD CONSTRAINT advice_id_key UNIQUE (id);
ALTER TABLE ONLY public.advice
    ADD CONSTRAINT advice_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.counts
    ADD CONSTRAINT counts_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.index_chunks
    ADD CONSTRAINT index_chunks_pkey PRIMARY KEY (index_id, start);
ALTER TABLE ONLY public.indexes
    ADD CONSTRAINT indexes_id_key UNIQUE (id);
ALTER TABLE ONLY public.indexes
    ADD CONSTRAINT indexes_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.indexes
    ADD CONSTRAINT indexes_project_sha256_key UNIQUE (project, sha256);
ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_id_key UNIQUE (id);
ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_project_analyser_key UNIQUE (project, analyser);
ALTER TABLE ONLY public.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.projects
    ADD CONSTRAINT projects_id_key UNIQUE (id);
ALTER TABLE ONLY public.projects
    ADD CONSTRAINT projects_owner_name_key UNIQUE (owner, name);
ALTER TABLE ONLY public.projects
    ADD CONSTRAINT projects_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.requests
    ADD CONSTRAINT requests_id_key UNIQUE (id);
ALTER TABLE ONLY public.requests
    ADD CONSTRAINT requests_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.results
    ADD CONSTRAINT results_pkey PRIMARY KEY (request);
ALTER TABLE ONLY public.settings
    ADD CONSTRAINT settings_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_id_key UNIQUE (id);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_pkey PRIMARY KEY (seq);
CREATE INDEX advice_by_request ON public.advice USING btree (request);
CREATE INDEX audit_by_account ON public.audit USING btree (account, seq);
CREATE INDEX audit_by_project ON public.audit USING btree (project, seq);
CREATE INDEX counts_by_request ON public.counts USING btree (request);
CREATE INDEX invitations_by_analyser ON public.invitations USING btree (analyser);
CREATE INDEX requests_by_index ON public.requests USING btree (index_id);
CREATE INDEX requests_by_project ON public.requests USING btree (project, seq);
CREATE INDEX requests_by_state ON public.requests USING btree (state, decided_at);
CREATE INDEX tokens_by_account ON public.tokens USING btree (account);
ALTER TABLE ONLY public.advice
    ADD CONSTRAINT advice_author_fkey FOREIGN KEY (author) REFERENCES public.accounts(name);
ALTER TABLE ONLY public.advice
    ADD CONSTRAINT advice_request_fkey FOREIGN KEY (request) REFERENCES public.requests(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.audit
    ADD CONSTRAINT audit_account_fkey FOREIGN KEY (account) REFERENCES public.accounts(name);
ALTER TABLE ONLY public.audit
    ADD CONSTRAINT audit_project_fkey FOREIGN KEY (project) REFERENCES public.projects(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.counts
    ADD CONSTRAINT counts_request_fkey FOREIGN KEY (request) REFERENCES public.results(request) ON DELETE CASCADE;
ALTER TABLE ONLY public.index_chunks
    ADD CONSTRAINT index_chunks_index_id_fkey FOREIGN KEY (index_id) REFERENCES public.indexes(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.indexes
    ADD CONSTRAINT indexes_project_fkey FOREIGN KEY (project) REFERENCES public.projects(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_analyser_fkey FOREIGN KEY (analyser) REFERENCES public.accounts(name);
ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_project_fkey FOREIGN KEY (project) REFERENCES public.projects(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.projects
    ADD CONSTRAINT projects_owner_fkey FOREIGN KEY (owner) REFERENCES public.accounts(name);
ALTER TABLE ONLY public.requests
    ADD CONSTRAINT requests_index_id_fkey FOREIGN KEY (index_id) REFERENCES public.indexes(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.requests
    ADD CONSTRAINT requests_project_fkey FOREIGN KEY (project) REFERENCES public.projects(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.requests
    ADD CONSTRAINT requests_requester_fkey FOREIGN KEY (requester) REFERENCES public.accounts(name);
ALTER TABLE ONLY public.results
    ADD CONSTRAINT results_request_fkey FOREIGN KEY (request) REFERENCES public.requests(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_account_fkey FOREIGN KEY (account) REFERENCES public.accounts(name);
