<h1><?= esc($glaze) ?></h1>
<p><?= $glaze ?></p><?php // expect: xss ?>
