<title><?= $title /* expect: xss */ ?></title>
<meta name="author" content="<?= $author ?>">
