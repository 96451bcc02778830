<p><?= $note ?></p>
