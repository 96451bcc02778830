<p><?= $notice ?></p>
