<p>Welcome <?= $visitor ?></p>
