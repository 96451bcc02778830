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
INSERT INTO public.accounts VALUES ('owner0', 'owner', 1797654647791);
INSERT INTO public.accounts VALUES ('analyser1', 'analyser', 1797654647922);
INSERT INTO public.advice OVERRIDING SYSTEM VALUE VALUES (1, '446a364b13d36b2f', '127e3ede2d551499', 'analyser1', 'xss', 'Escape it.', 1797654648398);
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (1, 1797654647642, NULL, NULL, NULL, 'service_key.set', '094050a6-a5637d7d-72aaf22b-93c9d56e', '');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (2, 1797654647791, NULL, 'owner0', NULL, 'account.created', 'owner0', 'owner');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (3, 1797654647792, NULL, 'owner0', NULL, 'token.created', '47648880f5950b10', '');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (4, 1797654647922, NULL, 'analyser1', NULL, 'account.created', 'analyser1', 'analyser');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (5, 1797654647923, NULL, 'analyser1', NULL, 'token.created', '226fc2cb716bc08a', '');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (6, 1797654648037, '1b1c84fe3b339158', NULL, 'owner0', 'project.created', '1b1c84fe3b339158', '');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (7, 1797654648044, '1b1c84fe3b339158', NULL, 'owner0', 'invitation.created', '3997e64182d061af', 'analyser1');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (8, 1797654648047, '1b1c84fe3b339158', NULL, 'owner0', 'index.uploaded', '986b7d979e15b729', '362 bytes, SHA-256 cac154fdcd923f6e1705576d57dcfd7aa5b1e3676a5838e979ff25aa183a6a62');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (9, 1797654648049, '1b1c84fe3b339158', NULL, 'analyser1', 'request.created', '127e3ede2d551499', 'xss');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (10, 1797654648054, '1b1c84fe3b339158', NULL, 'analyser1', 'request.created', 'b7a730a608d48e31', 'xss');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (11, 1797654648110, '1b1c84fe3b339158', NULL, 'analyser1', 'request.created', 'cc837f11e9beb27a', 'audit-log (with a rules file)');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (12, 1797654648223, '1b1c84fe3b339158', NULL, 'owner0', 'request.approved', '127e3ede2d551499', '');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (13, 1797654648224, '1b1c84fe3b339158', NULL, NULL, 'run.started', '127e3ede2d551499', 'attempt 1');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (14, 1797654648269, '1b1c84fe3b339158', NULL, NULL, 'run.done', '127e3ede2d551499', '');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (15, 1797654648342, '1b1c84fe3b339158', NULL, 'owner0', 'request.refused', 'b7a730a608d48e31', '');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (16, 1797654648398, '1b1c84fe3b339158', NULL, 'analyser1', 'advice.added', '127e3ede2d551499', 'xss');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (17, 1797654648410, NULL, 'owner0', 'owner0', 'token.created', '46818e53755872b8', '');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (18, 1797654648411, NULL, 'owner0', 'owner0', 'token.revoked', '46818e53755872b8', '');
INSERT INTO public.counts OVERRIDING SYSTEM VALUE VALUES (1, '127e3ede2d551499', 'xss', 1);
INSERT INTO public.index_chunks VALUES ('986b7d979e15b729', 0, '\x434f434f41494458010000006a010000000000000100200003000000000000006a000000000000000000000000000000d1c5e5fee1ce5186a2afbe35501ac49b62dc4657565a39450c5f8ef10e9e18a9e458335c65844562288bcfd8b0565b959963cf539bf1225e4fd8df824bc6659c21684056cfa2574242433fa1e9d66a17a9138a7931ff689cca06b2ac8de448729b76de7fd9f0bba4d3894196eaec0d7f048fb81eccb85ed433e220960758b09240066dac2b5046911ef76932db014dc282a881f707ba780558cdf368bbc5ce8de97fe01e1a8247d23fbcab3b00181e095d8db584a0d2bed4f1323ef555ed498f7000c160c4c930fcd2d0fce36e8e206846907f0403b4f06c4a020cad8cb089966e56b1833cf955024b6ccdb0da962110daa50dd3486a5781c29c05f79c695e4029b5bfd511c68732a5d544ea6b764feef26c3924e7d681be73a7c2d7b287dd9a2a14eac73ad4dc0e6c057b65b4b99679e288bd68633e9b869ad9');
INSERT INTO public.indexes OVERRIDING SYSTEM VALUE VALUES (1, '986b7d979e15b729', '1b1c84fe3b339158', '', 362, 'cac154fdcd923f6e1705576d57dcfd7aa5b1e3676a5838e979ff25aa183a6a62', 1797654648047);
INSERT INTO public.invitations OVERRIDING SYSTEM VALUE VALUES (1, '3997e64182d061af', '1b1c84fe3b339158', 'analyser1', 1797654648044);
INSERT INTO public.migrations VALUES (1, 1797654647630);
INSERT INTO public.projects OVERRIDING SYSTEM VALUE VALUES (1, '1b1c84fe3b339158', 'owner0', 'Ünïcode shop', 1797654648034);
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES (3, 'cc837f11e9beb27a', '1b1c84fe3b339158', '986b7d979e15b729', 'analyser1', 'audit-log', 'remote', '', 1, '\xae9ff6d7c97d4124f654a5ee99c66c127ce21325d4d82d021d7735ac5637e639f430baef0b9275ef9a5737651ac82673bc76620458c42136f44b7a616b18abad9e951acba8cfdcc0b1daed570135521bd99e5bdc85205725b6b46731144353add50f35a05ba7d5765797e3bdd2d341aab5895986b5f5ff05ba063c605503bba8db6e09a6c0d5ecd630e8828b0deff81f2726e1e2c37c1c32c8da0572995ffabb11c2c107b2585bb9e6a9a54b973f260afc5b2fb467d955bf1650860e1983b9b84ab8841b3108a1388ae66f006beaa9aea4551fccb677b8a1c05d3ca09793369363e0aa69ba807b9797f5dba24ac4a8e4b00a09a5306af1676e9340f125c21a1fa4a58eb97b2ab3ddb956e34b2c4df7c5b1a7fa70762e267cb9a51c1ee9530ef68f6c438c674d3e', NULL, 'waiting', '', 0, NULL, NULL, 1797654648110, NULL, NULL, NULL);
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES (1, '127e3ede2d551499', '1b1c84fe3b339158', '986b7d979e15b729', 'analyser1', 'xss', 'remote', '', 0, NULL, NULL, 'done', '', 1, NULL, NULL, 1797654648049, 1797654648222, 1797654648224, 1797654648260);
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES (2, 'b7a730a608d48e31', '1b1c84fe3b339158', '986b7d979e15b729', 'analyser1', 'xss', 'remote', '', 0, NULL, NULL, 'refused', 'Twice is once too many.', 0, NULL, NULL, 1797654648054, 1797654648342, NULL, 1797654648342);
INSERT INTO public.results VALUES ('127e3ede2d551499', '\x434f434f4152455301000000e009000000000000cac154fdcd923f6e1705576d57dcfd7aa5b1e3676a5838e979ff25aa183a6a6201037873730106010100006300fd128881809cec337d93c228932f4f56a5bcbd6670fc63008b2bb0fd3cd0a0001d27eefd3d2670e7043d69202b4743378d5d3e4f297dfe5480b726931f45d3f4deea942ebf3b832697b8f79c2dfe3829dcb9980e62e6995cda57b0b7778ec51333fc82327414964153c17cb8382a19012a984fbfc0cf99c1ebc40ba55e5a85439de181ca7ef4d25f46981356cf593a3f239cf1f8ba427ebe297a503be0960d1c7e89e11a84cbdbbae17f3548c5c2462cc38be383f59b345ca393ae46e36faf86ef79f6fca75316a887b6f5d2fed8ed196f4bee9a61591541175eb06a030a52b221d9348a9312a9d7bee9f4e4416a4dc91915dc65e4c30dbb04d93eb460ab8c1e66a44f09ef6fa70242f88e26bf30bf487538552f073eb0ab20f234af667d14fa89f1d98f02d1dc6fc630b2ef37a6ed9d2c9ca3a17727ba39f4b013d26266113e9a7db8c7ee08ce746efd9f332421cf2add310ab5c45a18f618116c329fa1564c961a676066d6c4fb69c341d1d18bb45e28ada2d3c50aca06c98ec16fa795721fd04d8d572e247025b2ac44bb2f51b1274ec1853a8df9397242c99c9ebe9e689ac3d7338412fb5337547ffe4b3d200d3aca1856d44dd239f1760e47a017c4c95f63458227f98ce1d13b8b751bcf3417a6a327b5e6f27e1953e0255697884e652c8cdff6d6dff668022803c2eafa89f6cab9b6336a55373c58d73b1da208f5e2c9de16561d8b6fd7a22d45e490844ea877a038c49ee18d6d73017391cd52582d09278ac149ccaca94f4c77b163cb89f2358331e67454c26bdbe6aec68e200c1ff3f3ce883241574a9b92ae7061785be3bf356682e362aed1933b417c9410b202654f64d7ae594ee6bff8cf91a7992505a87e15360e2a06004cf067a11366ba4d3feb0a409ba559bf832a15721f9f62b48e79b8a385cb17d0998759e95418b9b1b3e47155ee382006289ccdb957d37a77800b699f7a27b71c44c113f9d9e9ed3ef5509e5f958d6bee7eb94300c4b1378522467738565f08d9c6dc55ccc62dbbc47e66d91722bab1abb78018c5386beeee58945aec4bab8bd736a088a25c572af63fae7a9d700b6944d5a18a091770d1ebc9b1d70e33161e77873d12bb4e13700d21ca6245ef4897c1f4cc781902c6da515e2c74f01d51140d2d79a26b5ff78286ce97b8266f5075e9e8ffbf9fc0d4a469ccdf656809563a3cd3bcbceef5d6586b8ebad466322a1310298b9a263752d8c075ca010b6b40bdd2cfa2feb92276ad861499b1325a25d24a02dd189e4b8c9d4c861bd33d253d52cdc5f6e2a5cd717f72da7bfb7a8adb69e41d6a53351ef1bc4015e9cd9a303f94bfa37a0774ae5764792ccabbfe712735dd62f0da88261f4df511e9105bd06cade125c29282fa5d74732c5a51b1d3d3f372858bceafd7af295e734e697139fa189c62a29741c650ae3bc6ad06273c05d05c86be680b7cb33a95bbf7fcd1deb52ce9dffafcc933ebf1b9d7532c315c0ae8ff56d7d9fe5eb15fd31d3759637eaca4350117cad5e7fbbd2c891ab4454cb7cf954fda6050c2ec459009a53c2205c9e5aac40f991aa10e996ac81da2524b136a624a1331b233862578c758c40846508db1e11fc212d9563695cc69cd02ecf18e38a8e9cfb90da4ba955555fdfb0002e422ff985a4df3258f80945b7c40c895bbb71bccd0ce506b2068fdcbf2d5035ee4bdd38d9a67a2d49727ae13c56cf8731f78685456c9a9245eb97fd89a648813b3d63f500a5641d660ba719f9ca596c9c7ba4105a75847bfae540dbcc2dd978d67ac8491e35cd7735d7c32df9bc397cb463d47c9025fc9a714e5fde13a02dfef4226895e4664b39eb62532f7020aefc011f372cdd1792ae89fd809d5455f86f9bc8ab340e1fc36b8fe340d923f3ebf83de8248014afc6266ec10d657d9cdc53a5de474d118f9cc41096e3a27b771928530d5093fa02594a667c68455f41fe31e82bab65e46e8936a8b0f61cc8b85f49c9455d229b4b02857788451a80364175db445068a3447913f0acc5c11194b27e512ac96b9c288e5794bcd18db0003c0963954136d49f6eec458a4e05c001fdcb3f1e795c4d4b82430be163fb55ed2c8e79e3fc389fb01e3b06da3dea3f39611a2bc588c933143a95eaaff2694cf7e4badd0cd94a8e9e5badba9ca0d710acbcb138d53a9b459016ca4fff0993f380931b33f07dc98ae38eb920591a49b61ec43db40e12f1103c147c5354e0788e686a78f36305001eb369215f35fe3e23258a9d44b53fd87a4d958772c0735de9b80735dcbc9e6bd2238b7ed27eac61c7f2f776119262cb4bb31b465b5df2d621abe40ab9b7f00fad8161ec80b45e272a24f574856c6f5b5f3c22353d9a806a19406d47cae8d96591cc02bf05e8733a4e3ba900e7af4e7742cd297edd3aeefdf6e77d7300f3eecfa16898e99a0bdecb7b40d59ee7bb02fdda6d0b92db77341ac86957502906b7848f8b6222e15293cded12262717d151a84a36155882f0b97e755fe75024f75d668b1b31159c1814df18380d47851fe3ea98e77b4d28b4bfde38f78459cb2e52821bb311c4608893933be9c82fd4d7e42dd60307b3ef69791d234671f96fb3485272cd9cc5669b355ed790fdb7245ed2a1e90b488b00b409f68ee0c499724693aa84f50944a3e142fcee4efa62903f51da4f0692620eabdea77529210944d6ac5d0744901bc9b8c35029ddbc44d1c9ce09ddbfaaad3ede30cc305bc1d533a6ec65948d4e10f337b49a51327d501f99318c50853ee90d2886f971467ff508990d89cf50af0f1a1172ac48d5fac8d80006c1e9d35b42fc47a37e39a79d45d8640de5e53a2688105a6f06422493474250486c8cf2b10be32541f01ccd844ea22bf9f862eb454dcd89c94e1a6f180439a8158aa2898e14acb203a8d8f9a21c4b17d18871b4ecee77cb5cd5c9d1ee5d5bff8ab9df2a868caca4cb9a2afc9be5d55fd5ac198cc4f400e2266f6e483592542c35f62a86711defa13c767e079f3aec5454684fdf14f31cf37b2bee36e33fa48774ecb778e0f7f157fa9df4dcc87b4f0dcc2201778653f73a5d6ee37ad10696076fe04f27664732dbbff8568b254c59222eab66613eec5a1844bd76dfcc5e60749b6f262559f4d28364f0605c9c4679714e2f456c480eaadaba8d5269f119772242a46d14e87249f14687ab49261758f1301863f1f1f096096fa054b7da201cca41396c7c19841570dbfc72528f46aaed6ef4b712d5f9c616f48dba43766863d77c7fefb4616187009c2e4834865c8fe4291155e18c6b9fc64c9b063396c2a7b5558893583907117562afb84dfe0eced8bb0b30c50c683e5fb545893d3a18fac385443dd34a8e174605be4ee09e04e9d67cecccff8fcda33e318887cc5fbdd0a8a6f73c10e2e28a353fe104489eaa7228f87f607fa548d1fb2cb3398c36ac7210f7bb095a7c742ac09dda1eedf3cc1f2b5fbb470e5b88aa5fd');
INSERT INTO public.settings VALUES ('service_key', 'COCOAPUB1-0e4653fb4c1e882881740ffaf71f3a99c610369210307e9d2a4e1f2b256ab7f35230ddeffc5628e24c938faa6a908a58eb2a1f17f724f2be7ebf050a8a0fa272094050a6');
INSERT INTO public.tokens OVERRIDING SYSTEM VALUE VALUES (1, '47648880f5950b10', 'owner0', '0d571b25d0d97a65f78f1a4580d53e340733b15b7fe43e7895ab505c7301ee83', 'first', 1797654647792, NULL);
INSERT INTO public.tokens OVERRIDING SYSTEM VALUE VALUES (2, '226fc2cb716bc08a', 'analyser1', 'bc1d0dabec4726ff6e1331dbdf5b4ca08103100252e071be92e42fc5e0f80575', 'first', 1797654647923, NULL);
INSERT INTO public.tokens OVERRIDING SYSTEM VALUE VALUES (3, '46818e53755872b8', 'owner0', 'f1e5fd5f1e2ae7a303f25506190a0536856a303cf73725400dfdd98bd8ed2dcb', 'old', 1797654648410, 1797654648411);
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
