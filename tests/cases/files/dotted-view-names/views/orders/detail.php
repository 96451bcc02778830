<p><?= $note ?></p><?php // expect: xss ?>
