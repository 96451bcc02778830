<p><?= $notice ?></p><?php // expect: xss ?>
