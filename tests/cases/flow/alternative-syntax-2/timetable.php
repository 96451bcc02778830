<?php
$stops = explode(',', $_GET['stops'] ?? '');
$view = $_GET['view'] ?? 'list';
$i = 0;
?>
<?php switch ($view):
    case 'list': ?>
    <ol>
    <?php while ($i < count($stops)): ?>
        <li value="<?= $i ?>"><?php echo $stops[$i++]; /* expect: xss */ ?></li>
    <?php endwhile; ?>
    </ol>
    <?php break; ?>
<?php default: ?>
    <?php for ($n = 0; $n < count($stops); $n++): ?>
        <span><?php echo htmlentities($stops[$n]); ?></span>
    <?php endfor; ?>
<?php endswitch; ?>
