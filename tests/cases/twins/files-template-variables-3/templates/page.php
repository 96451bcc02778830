<main>
    <h1><?php echo $safeDish; ?></h1>
    <p>Serves <?php echo $serves; ?></p>
    <?php require __DIR__ . '/credit.php'; ?>
</main>
