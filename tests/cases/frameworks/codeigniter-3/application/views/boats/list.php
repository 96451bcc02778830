<h1><?= html_escape($name) ?></h1>
<p><?= $name ?></p><?php // expect: xss ?>
<p><?= $berth ?></p>
<input value="<?= $berth ?>"><?php // expect: xss ?>
<?php foreach ($boats as $boat): ?><li><?= $boat->name ?></li><?php endforeach ?>
