<h1><?= $festival ?></h1>
<h2><?= $stage /* expect: xss */ ?></h2>
<input name="artist" value="<?= $this->e($artist) ?>">
<?php foreach ($tags as $position => $tag): ?>
  <b><?= $position + 1 ?></b>
  <span><?= $tag /* expect: xss */ ?></span>
<?php endforeach ?>
