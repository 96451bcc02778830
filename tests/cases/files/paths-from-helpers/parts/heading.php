<h1><?= $heading ?></h1><?php // expect: xss ?>
