<?php
namespace App\Controller;

use Doctrine\ORM\EntityManagerInterface;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\Routing\Attribute\Route;

final class PaintingController
{
    public function __construct(private EntityManagerInterface $entities) {}

    #[Route('/paintings/check')]
    public function check(Request $http): Response
    {
        $artist = $http->query->get('artist');

        $this->entities->createQuery("SELECT p FROM App\\Entity\\Painting p WHERE p.artist = '$artist'")->getResult(); // expect: sqli
        $this->entities->createQuery('SELECT p FROM App\Entity\Painting p WHERE p.artist = :a')->setParameter('a', $artist)->getResult();

        $connection = $this->entities->getConnection();
        $connection->fetchOne('SELECT id FROM loans WHERE artist = :a', ['a' => $artist]);
        $connection->fetchOne("SELECT id FROM loans WHERE artist = '$artist'"); // expect: sqli

        return new Response('', 204);
    }
}
