<h1><?php echo $topic; ?></h1>
